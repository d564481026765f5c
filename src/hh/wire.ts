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

/** Whose the token is. An application has no id or name. */
export interface Me {
  auth_type: 'application' | 'applicant' | 'employer' | 'employer_integration' | null;
  is_application: boolean;
  is_applicant: boolean;
  is_employer: boolean;
  is_admin: boolean;
  is_employer_integration: boolean;
  id?: string;
  first_name?: string;
  last_name?: string;
  email?: string | null;
  employer?: IdName | null;
  manager?: { id: string; has_admin_rights: boolean; has_multiple_manager_accounts: boolean } | null;
}

export interface ManagerAccount {
  id: string;
  employer: IdName;
}

export interface ManagerAccounts {
  items: ManagerAccount[];
  current_account_id: string;
  primary_account_id: string;
  is_primary_account_blocked: boolean;
}

export type SuggestKind =
  | 'areas'
  | 'area_leaves'
  | 'companies'
  | 'educational_institutions'
  | 'fields_of_study'
  | 'positions'
  | 'professional_roles'
  | 'resume_search_keyword'
  | 'skill_set'
  | 'vacancy_positions'
  | 'vacancy_search_keyword';

export interface Suggestion {
  /** Keywords have none. */
  id?: string;
  text: string;
}

/** Names and contacts are there only when the employer may see them. */
export interface Resume {
  id: string;
  title: string | null;
  alternate_url: string;
  updated_at: string;
  first_name?: string | null;
  last_name?: string | null;
  area?: IdName | null;
  salary?: { amount?: number | null; currency?: string | null } | null;
  total_experience?: { months?: number | null } | null;
  experience: {
    position: string;
    company?: string | null;
    start: string;
    end?: string | null;
    description?: string | null;
  }[];
  skill_set: string[];
  professional_roles?: IdName[] | null;
}
