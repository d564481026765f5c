import type { Reference } from '../collect/reference.js';
import { createClient, type HhClient } from '../hh/client.js';
import type { ClientOptions } from '../hh/options.js';
import type { Dictionaries } from '../hh/wire.js';
import { CredentialsFile } from './auth/credentials.js';
import { applicationTokenSource } from './auth/token-source.js';
import { type Environment, readEnvironment, type Variables } from './environment.js';

export interface Connection {
  environment: Environment;
  client: HhClient;
  reference: Reference & { dictionaries(signal?: AbortSignal): Promise<Dictionaries> };
}

function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let value: Promise<Value> | undefined;
  return () => (value ??= load());
}

/** A client with the user's credentials. Nothing is sent until it is used. */
export function connect(variables: Variables, options: Pick<ClientOptions, 'host' | 'requestsPerSecond'>): Connection {
  const environment = readEnvironment(variables);
  const { apiUrl, userAgent, accessToken, application, credentialsFolder } = environment;
  const token =
    accessToken ??
    (application &&
      applicationTokenSource(new CredentialsFile(credentialsFolder), application, createClient({ apiUrl, userAgent })));
  const client = createClient({ ...options, apiUrl, userAgent, token });
  return {
    environment,
    client,
    reference: {
      areas: once(() => client.areas.list()),
      roles: once(() => client.roles.list()),
      dictionaries: (signal) => client.dictionaries.get({ signal }),
    },
  };
}
