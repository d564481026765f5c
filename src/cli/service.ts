import type { HhClient } from '../hh/client.js';
import { connect } from './connection.js';
import { type Environment, readEnvironment, type Variables } from './environment.js';
import type { Flags } from './flags.js';
import { ReferenceLists } from './reference.js';
import { ReferenceCache } from './reference-cache.js';

export interface Service {
  environment: Environment;
  client: HhClient;
  reference: ReferenceLists;
}

/** hh.ru as this run sees it. Nothing is sent until it is used. */
export function openService(flags: Flags, variables: Variables, patienceMs?: number): Service {
  const { host } = flags;
  const environment = readEnvironment(variables);
  const client = connect(environment, { host, accountId: flags.account, requestsPerSecond: flags.requestFrequency });
  const reference = new ReferenceLists({
    host,
    patienceMs,
    client: flags.offline || flags.dryRun ? undefined : client,
    cache: flags.cache === false ? undefined : new ReferenceCache(environment.cacheFolder),
  });
  return { environment, client, reference };
}
