import { readAliases } from '../../read/aliases.js';
import { Analysis, type AnalysisOptions } from '../../stats/analysis.js';
import { type Rates, rouble } from '../../vacancy/salary.js';
import type { Variables } from '../environment.js';
import type { Flags } from '../flags.js';
import { handleInterruptions } from '../interruption.js';
import { planOutputs } from '../output/plan.js';
import { openVacancyOutputs, writeReport } from '../output/write.js';
import { fileSource } from '../sources/files.js';
import { saySummary } from '../summary.js';
import { print } from '../terminal.js';

async function analysisOptions(flags: Flags): Promise<AnalysisOptions> {
  return {
    compat: flags.compat,
    delimiters: flags.skillsDelimiters === true ? [] : flags.skillsDelimiters,
    aliases: flags.skillsAliases === undefined ? undefined : await readAliases(flags.skillsAliases),
    minCount: flags.valueOfInterest,
    order: flags.order,
  };
}

/** The main job: vacancies from hh.ru or from files, to a report in each format asked for. */
export async function stats(flags: Flags, variables: Variables, kind: 'api' | 'demo' = 'api'): Promise<void> {
  handleInterruptions();
  const { inputs } = flags;
  if (flags.dryRun) {
    return inputs
      ? print(`${JSON.stringify({ inputs }, null, 2)}\n`)
      : (await import('../sources/api.js')).dryRun(flags, variables);
  }
  const options = await analysisOptions(flags);
  const outputs = planOutputs(flags);
  const source = inputs
    ? fileSource(inputs, flags, variables)
    : await (await import('../sources/api.js')).apiSource(flags, variables, kind);

  const analysis = new Analysis(options);
  const lists = await openVacancyOutputs(outputs, options);
  let rates: Rates | undefined;
  for await (const batch of source.batches) {
    if (!rates && batch.some(({ salary }) => salary && salary.currency !== rouble)) rates = await source.loadRates();
    analysis.add(batch, rates);
    await lists.write(batch, rates ?? {});
  }
  const { formatVersion, ...figures } = analysis.report();
  const report = { formatVersion, ...source.about, ...figures };

  saySummary(report);
  await lists.close();
  await writeReport(report, outputs, { top: flags.top });
  if (flags.errorOnLimit && report.collection?.complete === false) {
    throw new Error('The result is incomplete, and -E makes that an error.');
  }
}
