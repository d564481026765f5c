/**
 * Linear interpolation between order statistics: Hyndman and Fan's type 7, the default of R and NumPy.
 * For the median it averages the middle two.
 */
export function quantile(sorted: ArrayLike<number>, probability: number): number | null {
  const position = (sorted.length - 1) * probability;
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  if (below === undefined || above === undefined) return null;
  const weight = position - Math.floor(position);
  return below === above ? below : below * (1 - weight) + above * weight;
}

/** Halves go to the even neighbour, as in Python. */
export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export function wholeQuantile(sorted: ArrayLike<number>, probability: number): number | null {
  const value = quantile(sorted, probability);
  return value === null ? null : roundHalfEven(value);
}
