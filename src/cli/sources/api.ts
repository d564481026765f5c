import { collect } from '../../collect/collect.js';
import { ratesOf } from '../../collect/reference.js';
import { searchParameters } from '../../collect/search.js';
import type { SearchSummary } from '../../vacancy/search.js';
import { connect } from '../connection.js';
import type { Variables } from '../environment.js';
import type { Flags } from '../flags.js';
import { interruptible } from '../interruption.js';
import { progressReporter } from '../progress.js';
import { periodWarning, resolveWindowMs } from '../search/period.js';
import { type Directory, resolveSearch, toSearch, withDefaults } from '../search/resolve.js';
import { searchStatement } from '../search/statement.js';
import { sayCollection } from '../summary.js';
import { print, say, warn } from '../terminal.js';
import type { VacancySource } from './source.js';

async function stateSearch(flags: Flags, directory: Directory): Promise<SearchSummary> {
  const now = new Date();
  const summary = await resolveSearch(withDefaults(flags), directory, now);
  say(searchStatement(summary, flags));
  const warning = periodWarning(toSearch(summary).begin, now);
  if (warning) warn(warning);
  return summary;
}

export async function dryRun(flags: Flags): Promise<void> {
  const windowMs = await resolveWindowMs(flags);
  const summary = await stateSearch(flags, { areas: async () => undefined, roles: async () => undefined });
  const unresolved = [summary.areas, summary.roles, summary.employers].flatMap((items = []) =>
    items.filter(({ id }) => !id),
  );
  if (unresolved.length > 0) {
    say(`A dry run sends nothing, so these have no id yet: ${unresolved.map(({ name }) => name).join('; ')}.`);
  }
  const incrementSeconds = windowMs && windowMs / 1000;
  const parameters = searchParameters(toSearch(summary));
  await print(`${JSON.stringify({ ...summary, incrementSeconds, parameters }, null, 2)}\n`);
}

export async function apiSource(flags: Flags, variables: Variables, kind: 'api' | 'demo'): Promise<VacancySource> {
  const windowMs = await resolveWindowMs(flags);
  const { client, reference } = connect(variables, { host: flags.host, requestsPerSecond: flags.requestFrequency });
  const search = await stateSearch(flags, { ...reference, client });
  const { collection, batches } = await interruptible((signal) =>
    collect(client, toSearch(search), {
      pageSize: flags.pageSize,
      windowMs,
      signal,
      onProgress: progressReporter(client.requestsPerSecond),
    }),
  );
  sayCollection(collection);
  return {
    batches,
    loadRates: async () => ratesOf(await reference.dictionaries()),
    about: { source: { kind }, search, collection },
  };
}
