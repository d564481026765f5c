import { isReportFormat, reportFormats } from '../../report/formats.js';
import { Analysis } from '../../stats/analysis.js';
import { isPacked } from '../../vacancy/packed.js';
import { analysisOptions } from '../analysis-options.js';
import type { Variables } from '../environment.js';
import type { Flags } from '../flags.js';
import { handleInterruptions } from '../interruption.js';
import { planOutputs } from '../output/plan.js';
import { openVacancyOutputs, writeReport } from '../output/write.js';
import { SalaryFactsLoader } from '../salary-facts.js';
import { fileSource } from '../sources/files.js';
import { saySummary } from '../summary.js';
import { print, say } from '../terminal.js';

/** The main job: vacancies from hh.ru or from files, to a report in each format asked for. */
export async function stats(flags: Flags, variables: Variables, kind: 'api' | 'demo' = 'api'): Promise<void> {
  handleInterruptions();
  const { inputs } = flags;
  if (flags.dryRun) {
    return inputs
      ? print(`${JSON.stringify({ inputs }, null, 2)}\n`)
      : (await import('../sources/api.js')).dryRun(flags, variables);
  }
  const outputs = await planOutputs(flags);
  const options = await analysisOptions(flags, outputs);
  const rates =
    flags.rates === undefined ? undefined : await (await import('../../read/rates.js')).readRates(flags.rates, say);
  const source = inputs
    ? await fileSource(inputs, flags, variables)
    : await (await import('../sources/api.js')).apiSource(flags, variables, kind);

  const analysis = await Analysis.start(options);
  const lists = await openVacancyOutputs(outputs, options);
  const loader = new SalaryFactsLoader(source, flags, rates);
  let hasDescriptions = false;
  for await (const batch of source.batches) {
    hasDescriptions ||= !isPacked(batch) && batch.some(({ description }) => description);
    const facts = await loader.factsFor(batch);
    await lists.write(analysis.add(batch, facts), facts.rates ?? {});
  }
  const report = await analysis.report(source.about);

  loader.warnOfOldSalaries();
  saySummary(report, hasDescriptions);
  if (report.groups ?? report.learning ?? report.comparisons) {
    const { sayAnswers, warnOfQuestions } = await import('../answers.js');
    warnOfQuestions(report);
    if (!outputs.some(({ format }) => isReportFormat(format) && reportFormats[format].answers)) sayAnswers(report);
  }
  await lists.close();
  await writeReport(report, outputs, flags);
  if (flags.errorOnLimit && report.collection?.complete === false) {
    throw new Error('The result is incomplete, and -E makes that an error.');
  }
}
