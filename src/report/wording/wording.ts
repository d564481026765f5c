import type { Order, SkillSource } from '../../stats/choices.js';
import type { Report, SalaryExclusions } from '../../stats/report.js';
import type { SalaryBasis } from '../../vacancy/salary.js';
import type { Collection, QueryField } from '../../vacancy/search.js';
import type { Experience, WorkFormat } from '../../vacancy/vacancy.js';

/** Every word and number format of a report. Another language is one more object of this type. */
export interface Wording {
  /** BCP 47. */
  language: string;
  format: {
    integer(value: number): string;
    /** Short enough for an axis: 250K. */
    compact(value: number): string;
    /** Takes a fraction from 0 to 1. */
    share(fraction: number): string;
    /** Takes hh.ru's code, known or not. */
    currency(code: string): string;
    /** The first names of a list, and how many were left out. */
    list(names: readonly string[], omitted: number): string;
    /** Takes calendar days, each as its midnight in UTC. */
    period(first: Date | undefined, last: Date | undefined): string;
  };
  heading: {
    title(hasSalaries: boolean): string;
    separator: string;
    allVacancies: string;
    allRoles: string;
    allAreas: string;
    query(text: string, fields: readonly QueryField[]): string;
    excluding(words: string): string;
    experience(levels: readonly Experience[]): string;
    workFormats(formats: readonly WorkFormat[]): string;
    employers(names: string): string;
    salaryRequired: string;
    sample(vacancies: { total: number; withSkills: number; withSalary: number }): string;
    inventedData: string;
    incomplete(collection: Collection): string;
  };
  chart: {
    selection(shown: number, total: number, order: Order, minCount: number): string;
    noSkills: string;
    demandTitle: string;
    demandUnit: string;
    /** A formatted share, as it stands after a count. */
    shareLabel(share: string): string;
    salaryTitle(currency: string): string;
    lowerBound: string;
    upperBound: string;
    missing: string;
    fewSalaries(threshold: number): string;
    offScale: string;
  };
  notes: {
    source(host: string): string;
    share(withSkills: number): string;
    skillsFrom: Record<SkillSource, string>;
    basis(basis: SalaryBasis, tax: Report['salaries']['tax']): string;
    medians: string;
    compat: string;
    noSalaries: string;
    /** Empty when no salary was left out. */
    excluded(counts: SalaryExclusions): string;
    boundsDropped(count: number): string;
  };
}
