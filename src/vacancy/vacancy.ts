export const experiences = ['noExperience', 'between1And3', 'between3And6', 'moreThan6'] as const;
export type Experience = (typeof experiences)[number];

export const workFormats = ['ON_SITE', 'REMOTE', 'HYBRID', 'FIELD_WORK'] as const;
export type WorkFormat = (typeof workFormats)[number];

/** An area, a role or an employer. Files often give only the name. */
export interface Named {
  id?: string;
  name: string;
}

/** A salary as the employer stated it, before any rule or conversion. */
export interface Salary {
  from: number | null;
  to: number | null;
  /** hh.ru's code: `RUR` for roubles, `BYR` for Belarusian roubles. */
  currency: string;
  /** True before tax, false after; absent when not stated. */
  gross?: boolean;
  /** hh.ru's unit of the amounts, such as `MONTH` or `HOUR`; absent means a month. */
  mode?: string;
}

/** One vacancy, whatever its source. A source fills in what it knows. */
export interface Vacancy {
  /** Vacancies with no id are all distinct. */
  id: string | null;
  /** Key skills as the employer typed them. */
  skills: string[];
  /** The skills come from a raw file, so they were cut at delimiters once already. */
  alreadySplit?: boolean;
  salary: Salary | null;
  title?: string;
  /** HTML or plain text. */
  description?: string;
  /** ISO 8601. */
  publishedAt?: string;
  area?: Named;
  role?: Named;
  employer?: Named;
  experience?: Experience;
  workFormats?: WorkFormat[];
}

/** Vacancies flow in batches, so that memory does not follow the input's size. */
export type VacancyBatches = AsyncIterable<readonly Vacancy[]> | Iterable<readonly Vacancy[]>;
