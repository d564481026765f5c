export const orders = ['num', 'min', 'max'] as const;
export type Order = (typeof orders)[number];

export const skillSources = ['tags', 'text', 'both'] as const;
export type SkillSource = (typeof skillSources)[number];

export const dimensions = ['experience', 'area', 'role', 'work-format', 'employer', 'week', 'month'] as const;
export type Dimension = (typeof dimensions)[number];

/** The figures that cost time, and are worked out only when wanted. */
export const extras = ['salary', 'premium', 'related', 'spellings', 'distribution'] as const;
export type Extra = (typeof extras)[number];

/** A figure from fewer salaries than this is thin. */
export const enoughSalaries = 5;
