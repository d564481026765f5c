import type { IdName, Page } from '../wire.js';
import { type CallOptions, type Calls, path } from './calls.js';

export interface EmployerItem extends IdName {
  alternate_url: string;
  vacancies_url: string;
  open_vacancies?: number | null;
}

export interface Employer extends EmployerItem {
  area: IdName;
  /** HTML. */
  description?: string | null;
  industries: IdName[];
  site_url: string;
  trusted: boolean;
}

export type EmployerSearch = {
  text?: string;
  area?: string | readonly string[];
  type?: string | readonly string[];
  only_with_vacancies?: boolean;
  sort_by?: 'by_name' | 'by_vacancies_open';
  page?: number;
  per_page?: number;
};

export interface Employers {
  search(query?: EmployerSearch, options?: CallOptions): AsyncIterable<EmployerItem>;
  page(query: EmployerSearch, options?: CallOptions): Promise<Page<EmployerItem>>;
  get(id: string, options?: CallOptions): Promise<Employer>;
}

export function employers(calls: Calls): Employers {
  return {
    search: (query, call) => calls.items('/employers', { ...call, query: { per_page: 100, ...query } }),
    page: (query, call) => calls.body('/employers', { ...call, query }),
    get: (id, call) => calls.body(path`/employers/${id}`, call),
  };
}
