// What hh.ru sends, under hh.ru's own names. Replies hold more fields than these, and they pass through untouched.

export interface IdName {
  id: string;
  name: string;
}

export interface WireSalary {
  from?: number | null;
  to?: number | null;
  currency?: string | null;
  /** True when the amounts are before tax. */
  gross?: boolean | null;
}

export interface WireSalaryRange extends WireSalary {
  /** The unit of the amounts: `MONTH`, `SHIFT`, `HOUR`, `FLY_IN_FLY_OUT` or `SERVICE`. */
  mode: IdName;
  /** How often pay is handed out. It never scales the amounts. */
  frequency?: IdName | null;
}

/** A vacancy as a search lists it: no skills and no description. */
export interface VacancyItem {
  id: string;
  name: string;
  url: string;
  alternate_url: string;
  published_at: string;
  archived?: boolean | null;
  closed_for_applicants?: boolean | null;
  type?: IdName | null;
  area: IdName;
  /** An anonymous employer has no id. */
  employer?: { id?: string | null; name: string } | null;
  experience?: IdName | null;
  professional_roles: IdName[];
  work_format?: IdName[] | null;
  salary?: WireSalary | null;
  salary_range?: WireSalaryRange | null;
}

export interface VacancyDetail extends Omit<VacancyItem, 'url'> {
  key_skills: { name: string }[];
  /** HTML. */
  description: string;
  initial_created_at?: string;
}

export interface Page<Item> {
  items: Item[];
  /** The full count, also when it is past the 2,000 that paging can reach. */
  found: number;
  page: number;
  pages: number;
  per_page: number;
}

export interface Area extends IdName {
  parent_id: string | null;
  areas: Area[];
}

export interface Role extends IdName {
  search_deprecated?: boolean;
}

/** Category ids and role ids are separate series that collide. */
export interface RoleCategory extends IdName {
  roles: Role[];
}

export interface ProfessionalRoles {
  categories: RoleCategory[];
}

export interface Currency {
  code: string;
  abbr: string;
  name: string;
  /** Units of this currency for one rouble. */
  rate: number;
  default: boolean;
  in_use: boolean;
}

export interface Dictionaries {
  currency: Currency[];
  experience: IdName[];
  [dictionary: string]: unknown;
}
