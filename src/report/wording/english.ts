import type { Order, SkillSource } from '../../stats/choices.js';
import type { Report, SalaryExclusions } from '../../stats/report.js';
import type { SalaryBasis } from '../../vacancy/salary.js';
import type { Collection, QueryField } from '../../vacancy/search.js';
import type { Experience, WorkFormat } from '../../vacancy/vacancy.js';
import type { Wording } from './wording.js';

const months = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** hh.ru keeps two retired codes for today's roubles. */
const isoCurrencies = new Map([
  ['RUR', 'RUB'],
  ['BYR', 'BYN'],
]);

const queryFields: Record<QueryField, string> = {
  name: 'title',
  description: 'description',
  company_name: 'company name',
};

const experiences: Record<Experience, string> = {
  noExperience: 'none',
  between1And3: '1–3 years',
  between3And6: '3–6 years',
  moreThan6: 'over 6 years',
};

const workFormats: Record<WorkFormat, string> = {
  ON_SITE: 'on-site',
  REMOTE: 'remote',
  HYBRID: 'hybrid',
  FIELD_WORK: 'field',
};

const orders: Record<Order, string> = {
  num: 'number of vacancies',
  min: 'median lower bound of salary',
  max: 'median upper bound of salary',
};

function integer(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 0 });
}

function counted(count: number, one: string, many: string): string {
  return `${integer(count)} ${count === 1 ? one : many}`;
}

function vacancies(count: number): string {
  return counted(count, 'vacancy', 'vacancies');
}

/** Rounding must not turn "a few" into none, or "nearly all" into all. */
function share(fraction: number): string {
  if (fraction > 0 && fraction < 0.005) return '<1%';
  if (fraction >= 0.995 && fraction < 1) return '>99%';
  return `${Math.round(fraction * 100)}%`;
}

function dayOfYear(date: Date): string {
  return `${date.getUTCDate()} ${months[date.getUTCMonth()]}`;
}

function day(date: Date): string {
  return `${dayOfYear(date)} ${date.getUTCFullYear()}`;
}

function period(first: Date | undefined, last: Date | undefined): string {
  if (!first) return last ? `until ${day(last)}` : '';
  if (!last) return `since ${day(first)}`;
  if (day(first) === day(last)) return day(first);
  const sameYear = first.getUTCFullYear() === last.getUTCFullYear();
  return `${sameYear ? dayOfYear(first) : day(first)} – ${day(last)}`;
}

function breakdown(parts: readonly (readonly [number, string])[]): string {
  return parts
    .filter(([count]) => count > 0)
    .map(([count, reason]) => `${integer(count)} ${reason}`)
    .join(', ');
}

function incomplete({ found, collected, gone, failed, unreachable }: Collection): string {
  const reasons = breakdown([
    [failed, 'could not be read'],
    [unreachable, 'never listed'],
    [gone, 'closed'],
  ]);
  const extent = `${integer(collected)} of ${vacancies(found)} collected`;
  return `Incomplete collection: ${extent}${reasons && ` (${reasons})`}. The figures may be skewed.`;
}

function excluded({ notMonthly, noRate, implausible }: SalaryExclusions): string {
  const reasons = breakdown([
    [notMonthly, 'not monthly'],
    [noRate, 'with no exchange rate'],
    [implausible, 'implausible'],
  ]);
  return reasons && `Salaries left out: ${reasons}.`;
}

function basis(chosen: SalaryBasis, { abroad, unknownBasis }: Report['salaries']['tax']): string {
  if (chosen === 'stated') return 'Salaries are as advertised, some before tax and some after.';
  const left = abroad + unknownBasis > 0 ? `, but for ${integer(abroad + unknownBasis)} left as advertised` : '';
  return `Salaries are ${chosen === 'net' ? 'after' : 'before'} Russian income tax${left}.`;
}

function selection(shown: number, total: number, order: Order, minCount: number): string {
  const skills = counted(total, 'skill', 'skills');
  const threshold = minCount > 1 ? ` named in at least ${vacancies(minCount)}` : '';
  if (total === 1) return `${skills}${threshold}`;
  return `${shown < total ? `Top ${integer(shown)} of` : 'All'} ${skills}${threshold}, by ${orders[order]}`;
}

export const english: Wording = {
  language: 'en',
  format: {
    integer,
    compact: (value: number): string =>
      value.toLocaleString('en-US', { notation: 'compact', maximumFractionDigits: 2 }),
    share,
    currency: (code: string): string => isoCurrencies.get(code) ?? code,
    list: (names: readonly string[], omitted: number): string =>
      names.join(', ') + (omitted > 0 ? ` and ${integer(omitted)} more` : ''),
    period,
  },
  heading: {
    title: (hasSalaries: boolean): string => `Skills employers ask for${hasSalaries ? ', and what they pay' : ''}`,
    separator: ' · ',
    allVacancies: 'All vacancies',
    allRoles: 'All roles',
    allAreas: 'all areas',
    query: (text: string, fields: readonly QueryField[]): string =>
      `“${text}”${fields.length > 0 ? ` in the ${fields.map((field) => queryFields[field]).join(' or ')}` : ''}`,
    excluding: (words: string): string => `excluding ${words}`,
    experience: (levels: readonly Experience[]): string =>
      `experience: ${levels.map((level) => experiences[level]).join(' or ')}`,
    workFormats: (formats: readonly WorkFormat[]): string =>
      `${formats.map((format) => workFormats[format]).join(' or ')} work`,
    employers: (names: string): string => `at ${names}`,
    salaryRequired: 'only with a stated salary',
    sample: ({ total, withSkills, withSalary }): string =>
      `${vacancies(total)}: ${integer(withSkills)} with skills, ${integer(withSalary)} with a salary`,
    inventedData: 'Invented data: this is a demo, and its figures say nothing about the real market.',
    incomplete,
  },
  chart: {
    selection,
    noSkills: 'No skills to show.',
    demandTitle: 'Demand',
    demandUnit: 'Vacancies that ask for the skill (share)',
    shareLabel: (text: string): string => `(${text})`,
    salaryTitle: (currency: string): string => `Median salary, ${currency} a month`,
    lowerBound: 'Lower bound (“from”)',
    upperBound: 'Upper bound (“to”)',
    missing: 'no data',
    fewSalaries: (threshold: number): string => `Fewer than ${integer(threshold)} salaries`,
    offScale: 'Runs off the scale',
  },
  notes: {
    source: (host: string): string => `Source: ${host}.`,
    share: (withSkills: number): string =>
      `Shares are of the ${vacancies(withSkills)} with skills; a vacancy can ask for several.`,
    skillsFrom: {
      tags: '',
      text: 'Skills are those found in titles and descriptions.',
      both: 'Skills are key skills and those found in titles and descriptions.',
    } satisfies Record<SkillSource, string>,
    basis,
    medians: 'Each bound has its own median, and many vacancies state only one, so the lower can exceed the upper.',
    compat: 'Figures follow the rules of hh-stats 1.4.0, where any amount counts as monthly.',
    noSalaries: 'No salary figures for these skills.',
    excluded,
    boundsDropped: (count: number): string => `${counted(count, 'salary', 'salaries')} lost one implausible bound.`,
  },
};
