import { analyse } from '../../src/stats/analysis.js';

/** An invented vacancy. `pay` is a lower bound in roubles, or a whole salary. */
export const vacancy = (skills, pay = null, more = {}) => ({
  id: null,
  skills,
  salary:
    typeof pay === 'number'
      ? { from: pay, to: null, currency: 'RUR' }
      : pay && { from: null, to: null, currency: 'RUR', ...pay },
  ...more,
});

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const reportOf = (vacancies, options = {}) => analyse([vacancies.flat()], { minCount: 1, ...options });

export const named = (skills, name) => skills.find((skill) => skill.name === name);
