import { type InRussia, type TaxBasis, toBasis, wellKnownInRussia } from './tax.js';
import type { Vacancy } from './vacancy.js';

/** Units of each currency for one rouble, as in hh.ru's /dictionaries. */
export type Rates = Readonly<Record<string, number>>;

export const rouble = 'RUR';

/** hh.ru keeps two retired codes for today's roubles. */
export function hhCurrency(code: string): string {
  const upper = code.trim().toUpperCase();
  return upper === 'RUB' ? rouble : upper === 'BYN' ? 'BYR' : upper;
}

/** Outside these, a monthly bound is a typing slip, such as 50 for 50,000. */
export const plausibleRoubles = { least: 5_000, most: 5_000_000 } as const;

export type Exclusion = 'notMonthly' | 'noRate' | 'implausible';
export type SalaryBasis = 'stated' | TaxBasis;

/** Why a salary is not on the basis that was asked for. */
export type LeftAsStated = 'abroad' | 'unknownBasis';

/** A month's pay in the currency asked for. At least one bound is present. */
export interface Pay {
  from: number | null;
  to: number | null;
  boundDropped: boolean;
  tax?: 'converted' | LeftAsStated;
}

/** What the rules read of a vacancy. */
export type Offer = Pick<Vacancy, 'salary' | 'area' | 'publishedAt'>;

export interface SalaryRules {
  rates: Rates;
  /** As hh-stats 1.4.0: every amount is monthly and plausible. */
  compat: boolean;
  currency?: string;
  basis?: SalaryBasis;
  inRussia?: InRussia;
}

export function rateOf(currency: string, rates: Rates): number | undefined {
  if (currency === rouble) return 1;
  const rate = Object.hasOwn(rates, currency) ? rates[currency] : undefined;
  return rate !== undefined && rate > 0 ? rate : undefined;
}

/** With no rate, all that can be said is that pay is above zero. */
function plausible(amount: number | null, rate: number | undefined): number | null {
  if (amount === null || rate === undefined) return amount || null;
  return amount / rate >= plausibleRoubles.least && amount / rate <= plausibleRoubles.most ? amount : null;
}

function taxStep({ salary, area }: Offer, { basis = 'stated', inRussia }: SalaryRules): Pay['tax'] {
  if (basis === 'stated' || salary?.gross === (basis === 'gross')) return undefined;
  if (salary?.gross === undefined) return 'unknownBasis';
  const isRussian = area && (inRussia?.(area) ?? wellKnownInRussia(area));
  return (isRussian ?? salary.currency === rouble) ? 'converted' : 'abroad';
}

/** The one place that decides what a stated salary counts as. Null means that none was stated. */
export function monthlyPay(vacancy: Offer, rules: SalaryRules): Pay | Exclusion | null {
  const { salary } = vacancy;
  const { rates, compat, currency = rouble } = rules;
  if (salary === null || (salary.from === null && salary.to === null)) return null;
  if (!compat && salary.mode !== undefined && salary.mode !== 'MONTH') return 'notMonthly';
  const rate = rateOf(salary.currency, rates);
  const targetRate = rateOf(currency, rates);
  const tax = taxStep(vacancy, rules);
  const asItIs = salary.currency === currency && tax !== 'converted';
  if (!asItIs && (rate === undefined || targetRate === undefined)) return 'noRate';
  const from = compat ? salary.from : plausible(salary.from, rate);
  const to = compat ? salary.to : plausible(salary.to, rate);
  if (from === null && to === null) return 'implausible';
  const boundDropped = from !== salary.from || to !== salary.to;
  if (asItIs) return { from, to, boundDropped, tax };

  const year = Number(vacancy.publishedAt?.slice(0, 4)) || undefined;
  const convert = (amount: number | null): number | null => {
    if (amount === null) return null;
    const roubles = amount / (rate ?? 1);
    return (tax === 'converted' ? toBasis(rules.basis as TaxBasis, roubles, year) : roubles) * (targetRate ?? 1);
  };
  return { from: convert(from), to: convert(to), boundDropped, tax };
}
