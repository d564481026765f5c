// The JSON report. docs/methodology.md defines each figure.
import type { Category } from '../skills/categories.js';
import type { Exclusion, LeftAsStated, SalaryBasis } from '../vacancy/salary.js';
import type { Collection, SearchSummary } from '../vacancy/search.js';
import type { Experience } from '../vacancy/vacancy.js';
import type { Dimension, Order, SkillSource } from './choices.js';
import type { Premium } from './premium/premium.js';

/** `demo` is invented data, and every output with a title says so. */
export type Source = { kind: 'api' } | { kind: 'demo' } | { kind: 'files'; files: string[]; skipped?: Skipped };

/** Records in files that are in no figure. `unreadableCells` counts single values, whose vacancies were kept. */
export type Skipped = Record<'errorReplies' | 'unreadable' | 'unreadableCells' | 'repeated' | 'filtered', number>;

export interface VacancyCounts {
  total: number;
  withSkills: number;
  withSalary: number;
}

/** Of each vacancy's pay: the midpoint of its range, or its only bound. Null without data. */
export interface PayFigures {
  n: number;
  p10: number | null;
  p25: number | null;
  median: number | null;
  p75: number | null;
  p90: number | null;
  /** The median's 95% interval. It takes six salaries. */
  medianLow: number | null;
  medianHigh: number | null;
  /** Too few salaries to rely on. */
  thin: boolean;
}

export interface Distribution {
  /** Salaries in each of the report's `payBins`. */
  histogram: number[];
  byExperience: ({ experience: Experience } & PayFigures)[];
}

export interface RelatedSkill {
  name: string;
  /** Vacancies that ask for both. */
  count: number;
  /** Of the vacancies that ask for the first skill. */
  share: number;
  /** That share, divided by the skill's share of all vacancies. */
  lift: number;
}

export interface BasicFigures {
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
  salary?: PayFigures;
}

/** An optional field is absent only when `include` left it out. */
export interface SkillFigures extends BasicFigures {
  category: Category | null;
  /** An association, not a cause. Null where the data cannot say. */
  premium?: Premium | null;
  related?: RelatedSkill[];
  /** The tags that were merged into this name, commonest first. */
  spellings?: { text: string; count: number }[];
  distribution?: Distribution;
}

export interface Group {
  /** hh.ru's id, or else the name; a week is its Monday, and a month is like `2026-12`. Null when not stated. */
  key: string | null;
  name: string;
  vacancies: VacancyCounts;
  salary: PayFigures;
  skills: BasicFigures[];
}

export interface NextSkill {
  name: string;
  /** Vacancies in which this is the one skill that the person lacks. */
  further: number;
  /** Vacancies that ask for it beside a skill that the person knows. */
  alongside: number;
  /** Of the further vacancies. */
  salary: PayFigures;
}

export interface Learning {
  known: string[];
  /** Given as known, but in no vacancy. */
  unmatched: string[];
  /** Vacancies that ask for any of the report's skills. */
  considered: number;
  /** Those of them that ask for nothing the person lacks. */
  covered: number;
  salary: PayFigures;
  next: NextSkill[];
}

export interface Change {
  /** Null where the report does not list the skill, or has no such figure for it. */
  earlier: number | null;
  now: number | null;
  /** Now less earlier, but for a rank the places gained. */
  change: number | null;
  /** Chance alone could well give it. */
  withinNoise: boolean;
}

export interface SkillChange {
  name: string;
  rank: Omit<Change, 'withinNoise'>;
  share: Change;
  median: Change;
}

/** What can differ between two reports and make them unlike in kind. */
export type Difference =
  | Exclude<keyof SearchSummary, 'begin' | 'end' | 'rolesLabel'>
  | 'source'
  | 'currency'
  | 'salaryBasis'
  | 'skillsFrom'
  | 'counting'
  | 'filters'
  | 'incomplete';

export interface Comparison {
  label: string;
  /** Of the earlier report. ISO 8601. */
  period?: { first: string; last: string };
  vacancies: VacancyCounts;
  differences: Difference[];
  /** The periods share days, and so probably vacancies. */
  overlapping: boolean;
  skills: SkillChange[];
}

export interface Settings {
  compat: boolean;
  order: Order;
  minCount: number;
  skillsFrom: SkillSource;
  builtinAliases: boolean;
  salaryBasis: SalaryBasis;
  dropCopies: boolean;
  categories: Category[];
  ignoredSkills: string[];
}

/** Salaries that were stated but are in no figure, by the first rule that each one met. */
export type SalaryExclusions = Record<Exclusion, number>;

export interface Report {
  formatVersion: 1;
  currency: string;
  source?: Source;
  search?: SearchSummary;
  /** The first and last publication times among the vacancies, when they have any. ISO 8601. */
  published?: { first: string; last: string };
  settings: Settings;
  vacancies: VacancyCounts;
  /** Only from the API. */
  collection?: Collection;
  /** Copies are among `vacancies` unless `settings.dropCopies` is set. */
  sample: { withoutTags: number; copies: number };
  salaries: {
    excluded: SalaryExclusions;
    /** Salaries that lost one implausible bound and kept the other. */
    boundsDropped: number;
    /** Moved to `settings.salaryBasis`, and not moved. */
    tax: Record<'converted' | LeftAsStated, number>;
  };
  /** Of all vacancies. */
  salary?: PayFigures;
  /** Bins of equal width from zero. The last one also holds everything above it. */
  payBins?: { width: number; count: number };
  distribution?: Distribution;
  /** In the order of `settings.order`. */
  skills: SkillFigures[];
  groupBy?: Dimension;
  groups?: Group[];
  learning?: Learning;
  comparisons?: Comparison[];
}
