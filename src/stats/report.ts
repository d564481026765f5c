import type { Collection, SearchSummary } from '../vacancy/search.js';

export type Order = 'num' | 'min' | 'max';

/** `demo` is invented data, and every output with a title says so. */
export type Source = { kind: 'api' } | { kind: 'demo' } | { kind: 'files'; files: string[] };

export interface SkillFigures {
  name: string;
  /** Vacancies that ask for the skill. */
  count: number;
  /** Of the vacancies with skills, from 0 to 1. */
  share: number;
  /** The median of the lower bounds; null without data. */
  medianMin: number | null;
  /** The median of the upper bounds. Other vacancies feed it, so it can be below `medianMin`. */
  medianMax: number | null;
  /** How many salaries stand behind each median. */
  nMin: number;
  nMax: number;
}

/** Salaries that were stated but are in no figure, by the first rule that each one met. */
export interface SalaryExclusions {
  /** Pay for an hour, a shift, a rotation or a service. */
  notMonthly: number;
  /** In a currency with no known rate. */
  noRate: number;
  /** Every bound was implausible. */
  implausible: number;
}

export interface Report {
  formatVersion: 1;
  currency: string;
  source?: Source;
  search?: SearchSummary;
  /** The first and last publication times among the vacancies, when they have any. ISO 8601. */
  published?: { first: string; last: string };
  settings: { compat: boolean; order: Order; minCount: number };
  vacancies: { total: number; withSkills: number; withSalary: number };
  /** Only from the API. */
  collection?: Collection;
  salaries: {
    excluded: SalaryExclusions;
    /** Salaries that lost one implausible bound and kept the other. */
    boundsDropped: number;
  };
  /** In the order of `settings.order`. */
  skills: SkillFigures[];
}
