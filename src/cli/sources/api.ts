import { collect } from '../../collect/collect.js';
import { searchParameters } from '../../collect/search.js';
import type { SearchSummary } from '../../vacancy/search.js';
import type { Variables } from '../environment.js';
import type { Flags } from '../flags.js';
import { interruptible } from '../interruption.js';
import { progressReporter } from '../progress.js';
import { loadRates } from '../rates.js';
import type { ReferenceLists } from '../reference.js';
import { periodWarning, resolveWindowMs } from '../search/period.js';
import { resolveSearch, toSearch, withDefaults } from '../search/resolve.js';
import { searchStatement } from '../search/statement.js';
import { openService } from '../service.js';
import { sayCollection } from '../summary.js';
import { print, say, warn } from '../terminal.js';
import type { VacancySource } from './source.js';

async function stateSearch(flags: Flags, reference: ReferenceLists): Promise<SearchSummary> {
  const now = new Date();
  const summary = await resolveSearch(withDefaults(flags), reference, now);
  say(searchStatement(summary, flags));
  const warning = periodWarning(toSearch(summary).begin, now);
  if (warning) warn(warning);
  return summary;
}

export async function dryRun(flags: Flags, variables: Variables): Promise<void> {
  const windowMs = await resolveWindowMs(flags);
  const summary = await stateSearch(flags, openService(flags, variables).reference);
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
  const { client, reference } = openService(flags, variables);
  const search = await stateSearch(flags, reference);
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
    loadRates: () => loadRates(reference),
    about: { source: { kind }, search, collection },
  };
}
