import type { Rows } from './rows.js';

/** A median of fewer salaries than this is drawn lighter. */
export const enoughSalaries = 5;
export const salaryBarHeightPx = 12;

/** How many times the upper quartile of the medians one of them may be before its bar is broken. */
const wildFactor = 2.5;
/** A broken bar must still be plainly the longest. */
const brokenBarFactor = 1.2;

export interface SalaryBar {
  bound: 'lower' | 'upper';
  median: number | null;
  middlePx: number;
  few: boolean;
  offScale: boolean;
}

export interface SalaryBars {
  bars: SalaryBar[];
  /** Where the scale ends. */
  limit: number;
}

/** Two bars for each row, or nothing when no row has a median. */
export function salaryBars(rows: Rows): SalaryBars | undefined {
  const medians = rows.items
    .flatMap(({ skill }) => [skill.medianMin, skill.medianMax])
    .filter((value) => value !== null);
  if (medians.length === 0) return undefined;
  const limit = scaleLimit(medians);
  const bar = (bound: SalaryBar['bound'], median: number | null, salaries: number, middlePx: number): SalaryBar => ({
    bound,
    median,
    middlePx,
    few: median !== null && salaries < enoughSalaries,
    offScale: median !== null && median > limit,
  });
  const offsetPx = (salaryBarHeightPx + 1) / 2;
  const bars = rows.items.flatMap(({ skill, middlePx }) => [
    bar('lower', skill.medianMin, skill.nMin, middlePx - offsetPx),
    bar('upper', skill.medianMax, skill.nMax, middlePx + offsetPx),
  ]);
  return { bars, limit };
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
