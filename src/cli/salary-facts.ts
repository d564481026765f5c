import type { Area } from '../hh/wire.js';
import type { SalaryFacts } from '../stats/analysis.js';
import { hhCurrency, rateOf, rouble } from '../vacancy/salary.js';
import type { InRussia } from '../vacancy/tax.js';
import type { Vacancy } from '../vacancy/vacancy.js';
import { UsageError } from './errors.js';
import type { Flags } from './flags.js';
import type { VacancySource } from './sources/source.js';

const russia = '113';

/** By id, or by name where no other country has a place of that name. */
function inRussiaBy(tree: readonly Area[]): InRussia {
  const places = new Map<string, boolean | undefined>();
  const visit = ({ id, name, areas }: Area, isRussian: boolean): void => {
    places.set(id, isRussian);
    places.set(name, places.has(name) && places.get(name) !== isRussian ? undefined : isRussian);
    for (const area of areas) visit(area, isRussian);
  };
  for (const country of tree) visit(country, country.id === russia);
  return ({ id, name }) => places.get(id ?? name);
}

/** Loads the rates and the areas once, and only when a salary turns up that needs them. */
export function salaryFactsLoader(
  source: VacancySource,
  flags: Flags,
): (batch: readonly Vacancy[]) => Promise<SalaryFacts> {
  const currency = hhCurrency(flags.currency ?? rouble);
  const taxed = (flags.salaryBasis ?? 'stated') !== 'stated';
  const facts: SalaryFacts = {};

  async function loadRates(): Promise<void> {
    facts.rates = await source.loadRates();
    const codes = Object.keys(facts.rates);
    if (codes.length > 0 && rateOf(currency, facts.rates) === undefined)
      throw new UsageError(`There is no rate for ${currency}. Give --currency one of ${codes.join(', ')}.`);
  }

  async function loadAreas(): Promise<void> {
    facts.inRussia = inRussiaBy((await source.loadAreas()) ?? []);
  }

  return async (batch) => {
    const needsRates =
      !facts.rates && batch.some(({ salary }) => salary && (salary.currency !== rouble || currency !== rouble));
    const needsAreas = taxed && !facts.inRussia && batch.some(({ salary, area }) => salary && area);
    await Promise.all([needsRates && loadRates(), needsAreas && loadAreas()]);
    return facts;
  };
}
