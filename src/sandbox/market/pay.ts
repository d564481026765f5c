import { countryOf } from '../reference/areas.js';
import { CURRENCY_RATES, type CurrencyCode } from '../reference/dictionaries.js';
import { logNormal, pick, type Random } from './random.js';
import type { SandboxSalary } from './vacancy.js';

/** What needing a skill adds to pay, as a fraction. Every other skill adds nothing of its own. */
export const SKILL_PREMIUMS: Readonly<Record<string, number>> = {
  Kubernetes: 0.15,
  Kafka: 0.12,
  ClickHouse: 0.1,
  Rust: 0.2,
  Scala: 0.18,
  TypeScript: 0.08,
  LLM: 0.2,
  '1С: ERP': 0.15,
  МСФО: 0.2,
  'Английский язык': 0.1,
  jQuery: -0.12,
  '1С-Битрикс': -0.15,
};

const LOCAL_CURRENCIES: Record<string, CurrencyCode> = { 16: 'BYR', 40: 'KZT', 97: 'UZS' };
const UNITS_PER_MONTH = { MONTH: 1, SHIFT: 20, HOUR: 165 };

export function inventSalary(
  random: Random,
  medianRoubles: number,
  skills: string[],
  areaId: string,
): SandboxSalary | null {
  if (random() < 0.5) return null;
  const roubles = skills.reduce(
    (pay, skill) => pay * (1 + (SKILL_PREMIUMS[skill] ?? 0)),
    medianRoubles * logNormal(random, 0.17),
  );
  const currency =
    random() < 0.03
      ? pick<CurrencyCode>(random, ['USD', 'USD', 'EUR'])
      : (LOCAL_CURRENCIES[countryOf(areaId)] ?? 'RUR');
  const mode = random() < 0.02 ? pick(random, ['HOUR', 'SHIFT'] as const) : 'MONTH';
  const gross = random() < 0.32;
  const middle = (roubles * CURRENCY_RATES[currency] * (gross ? 1.07 : 0.97)) / UNITS_PER_MONTH[mode];
  const spread = 0.08 + random() * 0.14;
  const bounds = random();
  const from = bounds < 0.91 ? roundLikePeople(random, middle * (1 - spread)) : null;
  const to =
    bounds < 0.46 || bounds >= 0.91 ? Math.max(from ?? 0, roundLikePeople(random, middle * (1 + spread))) : null;
  const typedInThousands = currency === 'RUR' && mode === 'MONTH' && random() < 0.009;
  return { from: typedInThousands && from ? Math.ceil(from / 1000) : from, to, currency, gross, mode };
}

/** Two significant digits, and now and then a rounder figure: 150,000 is commoner than 140,000. */
function roundLikePeople(random: Random, amount: number): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(amount)) - 1);
  const step = amount / unit > 40 || random() < 0.25 ? unit * 5 : unit;
  return Math.max(step, Math.round(amount / step) * step);
}
