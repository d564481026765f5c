import { questionTables } from '../report/tables/questions.js';
import { forReader } from '../report/tables/table.js';
import { english } from '../report/wording/english.js';
import type { Report } from '../stats/report.js';
import { say, warn } from './terminal.js';

export function warnOfQuestions({ learning, comparisons = [], groups, groupBy }: Report): void {
  if (learning?.unmatched.length)
    warn(`No vacancy asks for ${learning.unmatched.join(', ')}. Check the spelling in --know.`);
  if (groups?.length === 1 && groups[0]?.key === null)
    warn(`These vacancies state no ${groupBy}, so there is one group.`);
  for (const { label, differences, overlapping } of comparisons) {
    const names = differences.map((difference) => english.names.differences[difference]).join(', ');
    if (names) warn(`The searches differ, so changes since ${label} may not be the market's. They differ in ${names}.`);
    if (overlapping) warn(`The period of ${label} overlaps this one, which makes changes look smaller.`);
  }
}

/** The gist of --know and --compare, for outputs that have no place for it. */
export function sayAnswers(report: Report): void {
  for (const { title, lead, columns, rows } of questionTables({ ...report, groups: undefined }, english).map(
    forReader,
  )) {
    const lines = rows.slice(0, 5).map(({ texts }) => {
      const figures = columns.flatMap(({ label, spare }, place) =>
        place > 0 && spare < 2 ? `${label.toLowerCase()} ${texts[place]}` : [],
      );
      return `  ${texts[0]}: ${figures.join('; ')}`;
    });
    say([`${title}. ${lead[0]}`, ...lines].join('\n'));
  }
}
