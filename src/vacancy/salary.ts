import type { Salary } from './vacancy.js';

/** Units of each currency for one rouble, as in hh.ru's /dictionaries. */
export type Rates = Readonly<Record<string, number>>;

export const rouble = 'RUR';

/** Outside these, a monthly bound is a typing slip, such as 50 for 50,000. */
export const plausibleRoubles = { least: 5_000, most: 5_000_000 } as const;

export type Exclusion = 'notMonthly' | 'noRate' | 'implausible';

/** Roubles a month. At least one bound is present. */
export interface Pay {
  from: number | null;
  to: number | null;
  boundDropped: boolean;
}

export interface SalaryRules {
  rates: Rates;
  /** As hh-stats 1.4.0: every amount is monthly and plausible. */
  compat: boolean;
}

export function rateOf(currency: string, rates: Rates): number | undefined {
  if (currency === rouble) return 1;
  const rate = Object.hasOwn(rates, currency) ? rates[currency] : undefined;
  return rate !== undefined && rate > 0 ? rate : undefined;
}

function plausible(roubles: number | null): number | null {
  return roubles !== null && roubles >= plausibleRoubles.least && roubles <= plausibleRoubles.most ? roubles : null;
}

/** The one place that decides what a stated salary counts as. Null means that none was stated. */
export function monthlyPay(salary: Salary | null, { rates, compat }: SalaryRules): Pay | Exclusion | null {
  if (salary === null || (salary.from === null && salary.to === null)) return null;
  if (!compat && salary.mode !== undefined && salary.mode !== 'MONTH') return 'notMonthly';
  const rate = rateOf(salary.currency, rates);
  if (rate === undefined) return 'noRate';
  const statedFrom = salary.from === null ? null : salary.from / rate;
  const statedTo = salary.to === null ? null : salary.to / rate;
  if (compat) return { from: statedFrom, to: statedTo, boundDropped: false };
  const from = plausible(statedFrom);
  const to = plausible(statedTo);
  if (from === null && to === null) return 'implausible';
  return { from, to, boundDropped: from !== statedFrom || to !== statedTo };
}
