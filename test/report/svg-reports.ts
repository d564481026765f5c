import type { Report, SkillFigures } from '../../src/stats/report.js';

// Every figure here is invented.

export function skill(name: string, figures: Partial<SkillFigures> = {}): SkillFigures {
  const count = figures.count ?? 40;
  return { name, count, share: count / 1000, medianMin: 100_000, medianMax: 200_000, nMin: 9, nMax: 9, ...figures };
}

export function report(fields: Partial<Report> = {}): Report {
  return {
    formatVersion: 1,
    currency: 'RUR',
    settings: {
      compat: false,
      order: 'num',
      minCount: 1,
      skillsFrom: 'tags',
      salaryBasis: 'stated',
      categories: [],
      ignoredSkills: [],
    },
    vacancies: { total: 1200, withSkills: 1000, withSalary: 300 },
    salaries: {
      excluded: { notMonthly: 0, noRate: 0, implausible: 0 },
      boundsDropped: 0,
      tax: { converted: 0, abroad: 0, unknownBasis: 0 },
    },
    sample: { withoutTags: 200, copies: 0 },
    skills: [skill('SQL')],
    ...fields,
  };
}
