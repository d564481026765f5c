import { stringify } from 'csv-stringify/sync';
import type { Report } from '../stats/report.js';

/** A spreadsheet would run such a cell as a formula. */
function guarded(text: string): string {
  return /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
}

export function renderCsv(report: Report): string {
  const noData = report.settings.compat ? 0 : null;
  const rows = report.skills.map((skill) => [
    guarded(skill.name),
    skill.count,
    skill.medianMin ?? noData,
    skill.medianMax ?? noData,
  ]);
  const header = ['skill', 'count', 'median_min_salary', 'median_max_salary'];
  return stringify([header, ...rows], { record_delimiter: 'windows', quoted_match: /[\r\n]/ });
}
