import { SkillIndex, type SkillOptions } from '../skills/skill-index.js';
import { monthlyPay, type Rates, rouble } from '../vacancy/salary.js';
import type { Vacancy, VacancyBatches } from '../vacancy/vacancy.js';
import { wholeQuantile } from './quantile.js';
import type { Order, Report, SkillFigures } from './report.js';

export interface AnalysisOptions extends SkillOptions {
  /** Salaries in a currency with no rate are left out and counted. */
  rates?: Rates;
  /** The least number of vacancies that puts a skill in the report. Default: 5. */
  minCount?: number;
  order?: Order;
}

const orderKeys = { num: 'count', min: 'medianMin', max: 'medianMax' } as const;

/** Takes vacancies a batch at a time and keeps only what the report needs. */
export class Analysis {
  readonly #options: AnalysisOptions;
  readonly #index: SkillIndex;
  readonly #skills: { count: number; from: number[]; to: number[] }[] = [];
  readonly #vacancies = { total: 0, withSkills: 0, withSalary: 0 };
  readonly #salaries = { excluded: { notMonthly: 0, noRate: 0, implausible: 0 }, boundsDropped: 0 };
  #firstMs = Number.POSITIVE_INFINITY;
  #lastMs = Number.NEGATIVE_INFINITY;

  constructor(options: AnalysisOptions = {}) {
    this.#options = options;
    this.#index = new SkillIndex(options);
  }

  add(batch: readonly Vacancy[], rates: Rates = this.#options.rates ?? {}): void {
    for (const vacancy of batch) {
      const ids = new Set(vacancy.skills.flatMap((tag) => this.#index.idsOf(tag, vacancy.alreadySplit ?? false)));
      const outcome = monthlyPay(vacancy.salary, { rates, compat: this.#options.compat ?? false });
      const pay = typeof outcome === 'string' ? null : outcome;
      if (typeof outcome === 'string') this.#salaries.excluded[outcome]++;
      if (pay?.boundDropped) this.#salaries.boundsDropped++;
      this.#vacancies.total++;
      if (ids.size > 0) this.#vacancies.withSkills++;
      if (pay) this.#vacancies.withSalary++;
      const publishedMs = Date.parse(vacancy.publishedAt ?? '');
      if (publishedMs < this.#firstMs) this.#firstMs = publishedMs;
      if (publishedMs > this.#lastMs) this.#lastMs = publishedMs;
      for (const id of ids) {
        this.#skills[id] ??= { count: 0, from: [], to: [] };
        const skill = this.#skills[id];
        skill.count++;
        if (pay?.from != null) skill.from.push(pay.from);
        if (pay?.to != null) skill.to.push(pay.to);
      }
    }
  }

  report(): Report {
    const { compat = false, order = 'num', minCount = 5 } = this.#options;
    const skills = this.#skills
      .map(
        ({ count, from, to }, id): SkillFigures => ({
          name: this.#index.names[id] ?? '',
          count,
          share: count / this.#vacancies.withSkills,
          medianMin: wholeQuantile(Float64Array.from(from).sort(), 0.5),
          medianMax: wholeQuantile(Float64Array.from(to).sort(), 0.5),
          nMin: from.length,
          nMax: to.length,
        }),
      )
      .filter(({ count }) => count >= minCount)
      .sort((a, b) => (b[orderKeys[order]] ?? 0) - (a[orderKeys[order]] ?? 0));
    return {
      formatVersion: 1,
      currency: rouble,
      published: Number.isFinite(this.#firstMs)
        ? { first: new Date(this.#firstMs).toISOString(), last: new Date(this.#lastMs).toISOString() }
        : undefined,
      settings: { compat, order, minCount },
      vacancies: this.#vacancies,
      salaries: this.#salaries,
      skills,
    };
  }
}

export async function analyse(batches: VacancyBatches, options: AnalysisOptions = {}): Promise<Report> {
  const analysis = new Analysis(options);
  for await (const batch of batches) analysis.add(batch);
  return analysis.report();
}
