import { enoughSalaries } from '../../stats/choices.js';
import type { Rows } from './rows.js';

export const salaryBarHeightPx = 12;

/** How many times the upper quartile of the medians one of them may be before its bar is broken. */
const wildFactor = 2.5;
/** A broken bar must still be plainly the longest. */
const brokenBarFactor = 1.2;

interface Measured {
  median: number | null;
  few: boolean;
}

export interface SalaryBar extends Measured {
  bound: 'lower' | 'upper';
  middlePx: number;
  offScale: boolean;
}

export interface SalaryBars {
  bars: SalaryBar[];
  /** Where the scale ends. */
  limit: number;
}

/** Two bars for each row, one blank for a row with neither median, and nothing when every row is such. */
export function salaryBars(rows: Rows): SalaryBars | undefined {
  const pairs = rows.items.map((row) => ({
    middlePx: row.middlePx,
    lower: measured(row.skill.medianMin, row.skill.nMin),
    upper: measured(row.skill.medianMax, row.skill.nMax),
  }));
  const medians = pairs.flatMap(({ lower, upper }) => [lower.median, upper.median]).filter((median) => median !== null);
  if (medians.length === 0) return undefined;
  const limit = scaleLimit(medians);
  const bar = (bound: SalaryBar['bound'], figure: Measured, middlePx: number): SalaryBar => ({
    ...figure,
    bound,
    middlePx,
    offScale: figure.median !== null && figure.median > limit,
  });
  const offsetPx = (salaryBarHeightPx + 1) / 2;
  const bars = pairs.flatMap(({ lower, upper, middlePx }) =>
    lower.median === null && upper.median === null
      ? [bar('lower', lower, middlePx)]
      : [bar('lower', lower, middlePx - offsetPx), bar('upper', upper, middlePx + offsetPx)],
  );
  return { bars, limit };
}

/** A median of no salaries is missing, even where a report spells it 0 as hh-stats 1.4.0 did. */
function measured(median: number | null, salaries: number): Measured {
  return median === null || salaries === 0 ? { median: null, few: false } : { median, few: salaries < enoughSalaries };
}

function scaleLimit(medians: readonly number[]): number {
  const sorted = medians.toSorted((a, b) => a - b);
  const greatest = Math.max(1, sorted.at(-1) ?? 1);
  const upperQuartile = sorted[Math.floor((sorted.length - 1) * 0.75)] ?? 0;
  const greatestTame = sorted.findLast((median) => median <= upperQuartile * wildFactor);
  // With one skill there are no others to flatten.
  if (!greatestTame || sorted.length <= 2) return greatest;
  return Math.min(greatest, greatestTame * brokenBarFactor);
}
