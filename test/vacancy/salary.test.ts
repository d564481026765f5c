import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { monthlyPay } from '../../src/vacancy/salary.js';
import { toBasis } from '../../src/vacancy/tax.js';
import { vacancy } from '../support/vacancies.js';

describe("Russia's income tax", () => {
  // The yearly sums for 2025 are the ones written into article 224 of the Tax Code.
  it.each([
    [2025, 2_400_000, 312_000],
    [2025, 5_000_000, 702_000],
    [2026, 20_000_000, 3_402_000],
    [undefined, 50_000_000, 9_402_000],
    [2025, 60_000_000, 11_602_000],
    [2024, 5_000_000, 650_000],
    [2021, 6_000_000, 800_000],
    [2020, 6_000_000, 780_000],
  ])('in %s takes from %i a year %i', (year, income, tax) => {
    expect(toBasis('net', income / 12, year)).toBeCloseTo((income - tax) / 12, 4);
  });

  it('is undone by the conversion to gross', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 9e6 }), fc.integer({ min: 2015, max: 2030 }), (gross, year) => {
        expect(toBasis('gross', toBasis('net', gross, year), year)).toBeCloseTo(gross, 4);
      }),
    );
  });
});

describe('monthly pay', () => {
  const rates = { USD: 0.0125, KZT: 5 };
  const pay = (salary, rules = {}, more = {}) =>
    monthlyPay(vacancy([], salary, more), { rates, compat: false, ...rules });

  it.each([
    [{ from: 90_000, mode: 'FLY_IN_FLY_OUT' }, 'notMonthly'],
    [{ from: 900, currency: 'GEL' }, 'noRate'],
    [{ from: 100, to: 150 }, 'implausible'],
    [{ from: 90_000, currency: 'USD' }, 'implausible'],
  ])('leaves out %j as %s', (salary, reason) => expect(pay(salary)).toBe(reason));

  it('keeps the plausible bound', () => {
    expect(pay({ from: 50, to: 65_000 })).toMatchObject({ from: null, to: 65_000, boundDropped: true });
  });

  it('converts between two foreign currencies, and needs no rate within one', () => {
    expect(pay({ from: 400_000, currency: 'KZT' }, { currency: 'USD' }).from).toBe(1000);
    expect(pay({ from: 1500, currency: 'BYR' }, { currency: 'BYR', rates: {} }).from).toBe(1500);
  });

  it.each([
    [{ from: 100_000, gross: true }, undefined, 87_000, 'converted'],
    [{ from: 1250, gross: true, currency: 'USD' }, '1', 87_000, 'converted'],
    [{ from: 100_000, gross: false }, '1', 100_000, undefined],
    [{ from: 100_000 }, '1', 100_000, 'unknownBasis'],
    [{ from: 100_000, gross: true }, '1002', 100_000, 'abroad'],
    [{ from: 500_000, gross: true, currency: 'KZT' }, '205', 100_000, 'abroad'],
  ])('makes %j in area %s net', (salary, id, from, tax) => {
    const net = pay(salary, { basis: 'net' }, { area: id && { id, name: '' } });
    expect([Math.round(net.from), net.tax]).toEqual([from, tax]);
  });
});
