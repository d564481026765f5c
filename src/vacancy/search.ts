import type { Experience, Named, WorkFormat } from './vacancy.js';

export type QueryField = 'name' | 'description' | 'company_name';

/** Which vacancies a report is about. An absent field or an empty list does not narrow them. */
export interface SearchSummary {
  areas?: Named[];
  roles?: Named[];
  /** How the roles were asked for, when that is shorter than their list: a category's name. */
  rolesLabel?: string;
  query?: string;
  queryFields?: QueryField[];
  exclude?: string[];
  experience?: Experience[];
  workFormats?: WorkFormat[];
  employers?: Named[];
  salaryRequired?: boolean;
  host?: string;
  /** ISO 8601. */
  begin?: string;
  end?: string;
}

/** How much of a search was collected. `found` is the sum of the other four counts. */
export interface Collection {
  found: number;
  /** Counts vacancies with no skills too. */
  collected: number;
  /** Listed by the search, but then deleted, closed or archived. */
  gone: number;
  /** Listed by the search, but their details could not be read. */
  failed: number;
  /** Counted by hh.ru, but never listed. */
  unreachable: number;
  complete: boolean;
}
