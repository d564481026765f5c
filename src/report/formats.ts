import type { SkillOptions } from '../skills/skill-index.js';
import { type Extra, extras } from '../stats/choices.js';
import type { Report } from '../stats/report.js';
import type { Rates } from '../vacancy/salary.js';
import type { Vacancy } from '../vacancy/vacancy.js';
import type { ColumnChoice } from './columns.js';

export interface RenderOptions {
  /** How many skills a chart shows. Default: 30. */
  top?: number;
  /** What a CSV has after its four columns. */
  columns?: ColumnChoice;
}

/** Turns vacancies into text as they pass, so that a list of any length needs no memory. */
export interface VacancyWriter {
  write(batch: readonly Vacancy[], rates: Rates): string;
  end(): string;
}

interface ReportFormat {
  extension: string;
  load(): Promise<(report: Report, options: RenderOptions) => string>;
  needs: readonly Extra[];
  /** Written even when the report has no skills. */
  writtenEmpty?: boolean;
  /** Made to be looked at in a viewer, not read in a terminal. */
  viewed?: boolean;
}

interface VacancyFormat {
  extension: string;
  load(): Promise<(options: SkillOptions) => VacancyWriter>;
}

export type ReportFormatName = 'csv' | 'json' | 'svg';
export type VacancyFormatName = 'raw' | 'jsonl';
export type FormatName = ReportFormatName | VacancyFormatName;

// Each format loads only when it is used: the chart's libraries alone take half a second.
export const reportFormats: Record<ReportFormatName, ReportFormat> = {
  csv: { extension: '.csv', needs: [], load: async () => (await import('./csv.js')).renderCsv },
  json: {
    extension: '.json',
    needs: extras,
    writtenEmpty: true,
    load: async () => (report) => `${JSON.stringify(report, null, 2)}\n`,
  },
  svg: { extension: '.svg', needs: [], viewed: true, load: async () => (await import('./svg.js')).renderSvg },
};

export const vacancyFormats: Record<VacancyFormatName, VacancyFormat> = {
  raw: { extension: '.raw.json', load: async () => (await import('./raw.js')).rawWriter },
  jsonl: { extension: '.jsonl', load: async () => (await import('./jsonl.js')).jsonlWriter },
};

export const formats: Record<FormatName, { extension: string }> = { ...vacancyFormats, ...reportFormats };
export const formatNames = Object.keys(formats) as FormatName[];

export function isReportFormat(name: FormatName): name is ReportFormatName {
  return name in reportFormats;
}

export async function render(report: Report, format: ReportFormatName, options: RenderOptions = {}): Promise<string> {
  return (await reportFormats[format].load())(report, options);
}
