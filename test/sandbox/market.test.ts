import { describe, expect, it } from 'vitest';
import { CURRENCY_RATES, createMarket, describeVacancy, type SandboxVacancy } from '../../src/sandbox/index.js';

const now = new Date('2026-03-18T12:00:00+03:00');
const market = createMarket({ size: 20_000, now });

function share<Item>(items: Item[], holds: (item: Item) => unknown): number {
  return items.filter(holds).length / items.length;
}

function medianFrom(holds: (vacancy: SandboxVacancy) => unknown): number {
  const amounts = market
    .filter(holds)
    .flatMap(({ salary }) =>
      salary?.from && salary.mode === 'MONTH' ? [salary.from / CURRENCY_RATES[salary.currency]] : [],
    );
  return amounts.sort((a, b) => a - b)[amounts.length >> 1] ?? Number.NaN;
}

describe('the invented market', () => {
  it('depends on the seed, and on now only for its times', () => {
    const timeless = (seed: number, at: Date) =>
      createMarket({ seed, size: 200, now: at }).map((v) => ({ ...v, publishedAtMs: 0 }));
    expect(timeless(1, now)).toEqual(timeless(1, new Date('2027-01-03')));
    expect(timeless(1, now)).not.toEqual(timeless(2, now));
    expect(createMarket({ size: 200, now })).toEqual(market.slice(0, 200));
  });

  it('has the gaps that real vacancies have', () => {
    const salaries = market.flatMap(({ salary }) => salary ?? []);
    expect(share(market, (v) => v.skills.length === 0)).toBeCloseTo(0.26, 1);
    expect(share(market, (v) => v.salary)).toBeCloseTo(0.5, 1);
    expect(share(salaries, (s) => s.from && s.to)).toBeCloseTo(0.46, 1);
    expect(share(salaries, (s) => s.gross)).toBeCloseTo(0.32, 1);
    expect(share(market, (v) => v.state === 'deleted')).toBeCloseTo(0.01, 2);
    expect(share(market, (v) => v.areaId === '1' && v.roleId === '96')).toBeCloseTo(0.4, 1);
    expect(salaries.filter((s) => s.from && s.to && s.from > s.to)).toEqual([]);
  });

  it('pays more for experience and in Moscow', () => {
    expect(medianFrom((v) => v.experience === 'moreThan6')).toBeGreaterThan(
      2 * medianFrom((v) => v.experience === 'noExperience'),
    );
    expect(medianFrom((v) => v.areaId === '1')).toBeGreaterThan(1.2 * medianFrom((v) => v.areaId === '4'));
  });

  it('names more skills in descriptions than in tags', () => {
    expect(share(market, (v) => describeVacancy(v).includes('Docker'))).toBeGreaterThan(
      1.3 * share(market, (v) => v.skills.includes('Docker')),
    );
  });

  it('keeps to the areas, roles and days asked for', () => {
    const confined = createMarket({ size: 300, now, days: 2, areas: ['40'], roles: ['18'] });
    expect(new Set(confined.map((v) => `${v.areaId} ${v.roleId}`))).toEqual(new Set(['159 18', '160 18']));
    expect(share(confined, (v) => v.publishedAtMs <= +now && v.publishedAtMs >= +now - 2 * 86_400_000)).toBe(1);
  });

  it.each([{ size: -1 }, { days: 0 }, { areas: ['0'] }, { roles: [] }, { now: new Date('') }])(
    'refuses %j and names the option',
    (options) => {
      expect(() => createMarket(options)).toThrow(new RegExp(`^${Object.keys(options)[0]} `));
    },
  );
});
