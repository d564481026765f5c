import type { Call } from '../http.js';
import { describeVacancy } from '../market/description.js';
import type { SandboxVacancy } from '../market/vacancy.js';
import { areaWithDescendants } from '../reference/areas.js';
import { CURRENCY_RATES, EXPERIENCE, SEARCH_FIELDS, SEARCH_ORDERS, WORK_FORMATS } from '../reference/dictionaries.js';
import { readFlag, readList, readWindow } from './parameters.js';
import { fold, matchPhrase, parseTextQuery } from './text-query.js';

type Filter = (vacancy: SandboxVacancy) => boolean;

// Any number passes, because hh.ru has thousands of ids that this small market lacks.
const ID = /^\d+$/;
const LABELS =
  'with_salary with_address not_from_agency accept_kids accept_handicapped accredited_it low_performance internship night_shifts accept_labor_contract'.split(
    ' ',
  );

export function findVacancies({ url: { searchParams: query }, market, atMs }: Call): SandboxVacancy[] {
  const [order] = readList(query, 'order_by', Object.keys(SEARCH_ORDERS));
  const filters = fieldFilters(query);
  const byText = textFilters(query);
  if (byText.length > 0) {
    const key = JSON.stringify(['text', 'search_field', 'excluded_text'].map((name) => query.getAll(name)));
    filters.push(market.remember(key, (vacancy) => byText.every((filter) => filter(vacancy))));
  }
  const found = filters.reduce((kept, filter) => kept.filter(filter), market.between(...readWindow(query, atMs)));
  if (order === 'salary_desc') return found.sort((a, b) => (roubles(b) ?? 0) - (roubles(a) ?? 0));
  if (order === 'salary_asc')
    return found.sort((a, b) => (roubles(a) ?? Number.MAX_VALUE) - (roubles(b) ?? Number.MAX_VALUE));
  return found;
}

function roubles({ salary }: SandboxVacancy): number | null {
  return salary && (salary.from ?? salary.to ?? 0) / CURRENCY_RATES[salary.currency];
}

function fieldFilters(query: URLSearchParams): Filter[] {
  const areas = new Set(readList(query, 'area', ID).flatMap(areaWithDescendants));
  const roles = readList(query, 'professional_role', ID);
  const employers = readList(query, 'employer_id', ID);
  const levels = readList(query, 'experience', Object.keys(EXPERIENCE));
  const formats = readList(query, 'work_format', Object.keys(WORK_FORMATS));
  const labels = readList(query, 'label', LABELS);
  const filters: Filter[] = [];
  if (areas.size > 0) filters.push(({ areaId }) => areas.has(areaId));
  if (roles.length > 0) filters.push(({ roleId }) => roles.includes(roleId));
  if (employers.length > 0) filters.push(({ employer }) => employers.includes(employer.id ?? ''));
  if (levels.length > 0) filters.push(({ experience }) => levels.includes(experience));
  if (formats.length > 0) filters.push(({ workFormats }) => workFormats.some((format) => formats.includes(format)));
  if (readFlag(query, 'only_with_salary') || labels.includes('with_salary'))
    filters.push(({ salary }) => salary !== null);
  return filters;
}

function textFilters(query: URLSearchParams): Filter[] {
  const fields = readList(query, 'search_field', Object.keys(SEARCH_FIELDS));
  const text = query.get('text');
  const excluded = (query.get('excluded_text') ?? '')
    .split(',')
    .filter((word) => /[\p{L}\p{N}]/u.test(word))
    .map((word) => matchPhrase(word.trim()));
  const filters: Filter[] = [];
  if (text) {
    const matches = parseTextQuery(text);
    filters.push((vacancy) => matches(searchableText(vacancy, fields)));
  }
  if (excluded.length > 0) {
    filters.push((vacancy) => {
      const whole = searchableText(vacancy, []);
      return !excluded.some((matches) => matches(whole));
    });
  }
  return filters;
}

function searchableText(vacancy: SandboxVacancy, fields: string[]): string {
  const isAll = fields.length === 0;
  const parts: string[] = [];
  if (isAll || fields.includes('name')) parts.push(vacancy.title);
  if (isAll || fields.includes('company_name')) parts.push(vacancy.employer.name);
  if (isAll || fields.includes('description'))
    parts.push(describeVacancy(vacancy).replace(/<[^>]*>|&\w+;/g, ' '), ...vacancy.skills);
  return fold(parts.join('\n'));
}
