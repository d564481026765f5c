import fc from 'fast-check';
import { DOMParser } from 'linkedom';
import { expect, test } from 'vitest';
import { renderSvg } from '../../src/report/svg.js';
import type { SkillFigures } from '../../src/stats/report.js';
import { report, skill } from './svg-reports.js';

const chart = (...skills: SkillFigures[]): string => renderSvg(report({ skills }), {});
const select = (svg: string, selector: string): Element[] =>
  Array.from(new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll(selector));
const texts = (svg: string, selector: string): string[] => select(svg, selector).map((node) => node.textContent ?? '');
const salaryLabels = (svg: string): string[] => texts(svg, '.salary [aria-label=text] text');
const barWidths = (svg: string, panel: string): number[] =>
  select(svg, `.${panel} rect`).map((bar) => Number(bar.getAttribute('width')));
const many = (length: number): SkillFigures[] => Array.from({ length }, (_, index) => skill(`Skill ${index}`));

const longName = 'Организация и проведение переговоров с первыми лицами компаний и государственными заказчиками России';

test('draws the golden chart', async () => {
  const svg = renderSvg(
    report({
      source: { kind: 'demo' },
      search: { roles: [{ name: 'Аналитик' }], areas: [{ name: 'Москва' }], begin: '2026-03-01T00:00:00+03:00' },
      salaries: {
        excluded: { notMonthly: 4, noRate: 0, implausible: 2 },
        boundsDropped: 1,
        tax: report().salaries.tax,
      },
      skills: [
        skill('SQL', { count: 620, medianMin: 150_000, medianMax: 220_000 }),
        skill('Python', { count: 410, medianMin: 210_000, medianMax: 190_000 }),
        skill(longName, { count: 95, nMax: 3 }),
        skill('R&D', { count: 40, medianMax: 9_000_000, nMax: 1 }),
        skill('1С: Предприятие', { count: 12, medianMin: null, nMin: 0 }),
        skill('COBOL', { count: 2, medianMin: null, medianMax: null, nMin: 0, nMax: 0 }),
      ],
    }),
    {},
  );
  await expect(svg).toMatchFileSnapshot('golden/chart.svg');
});

test.each([
  [undefined, 30, 'Top 30 of 200 skills'],
  [1, 1, 'Top 1 of 200 skills'],
  [500, 200, 'All 200 skills'],
])('with top %s shows %i skills and says so', (top, shown, words) => {
  const svg = renderSvg(report({ skills: many(200) }), { top });
  expect(select(svg, '.skill')).toHaveLength(shown);
  expect(svg).toContain(words);
});

test.each([0, -1, Number.NaN])('refuses top %d', (top) => {
  expect(() => renderSvg(report(), { top })).toThrow('top must be 1 or more');
});

test('makes bars proportional to their values, each panel on its own scale', () => {
  const svg = chart(skill('A', { count: 80 }), skill('B', { count: 20, medianMin: 150_000, medianMax: 50_000 }));
  const relative = (widths: number[]): number[] => widths.map((width) => Number((width / (widths[0] ?? 0)).toFixed(2)));
  expect(relative(barWidths(svg, 'demand'))).toEqual([1, 0.25]);
  expect(relative(barWidths(svg, 'salary'))).toEqual([1, 2, 1.5, 0.5]);
});

test.each([null, 0])('shows a median of no salaries, given as %s, as missing', (medianMin) => {
  const svg = chart(skill('A', { medianMin, nMin: 0 }));
  expect(salaryLabels(svg)).toEqual(['200,000', 'no data']);
  expect(barWidths(svg, 'salary')).toHaveLength(1);
});

test('lightens a median of four salaries but not of five, and only then shows the key', () => {
  const fills = (svg: string): unknown[] => select(svg, '.salary rect').map((bar) => bar.getAttribute('fill'));
  const [four, five] = [chart(skill('A', { nMin: 4 })), chart(skill('A', { nMin: 5 }))];
  expect(fills(four)[0]).not.toBe(fills(five)[0]);
  expect(fills(four)[1]).toBe(fills(five)[1]);
  expect(four).toContain('Fewer than 5 salaries');
  expect(five).not.toContain('Fewer than 5 salaries');
});

test('breaks the bar of a wild median and writes its true value, so the rest stay readable', () => {
  const svg = chart(...many(5), skill('Wild', { medianMax: 50_000_000 }));
  const widths = barWidths(svg, 'salary');
  expect(Math.min(...widths) / Math.max(...widths)).toBeGreaterThan(0.3);
  expect(select(svg, '.salary [aria-label=dot] path')).toHaveLength(1);
  expect(salaryLabels(svg)).toContain('50,000,000');
  expect(svg).toContain('Runs off the scale');
  expect(chart(...many(5))).not.toContain('Runs off the scale');
});

test('leaves out the salary panel when there are no salaries', () => {
  const svg = chart(skill('A', { medianMin: null, medianMax: null, nMin: 0, nMax: 0 }));
  expect(select(svg, '.salary')).toEqual([]);
  expect(svg).not.toMatch(/Median salary|what they pay/);
});

test('says so when there are no skills', () => {
  expect(texts(chart(), 'text')).toContain('No skills to show.');
});

test.each([
  ['RUR', 'RUB'],
  ['KZT', 'KZT'],
])('labels the currency %s as %s', (currency, label) => {
  expect(renderSvg(report({ currency }), {})).toContain(`Median salary, ${label} a month`);
});

test.each([
  [longName, ' '],
  ['Щ'.repeat(100), ''],
])('wraps %s and loses no letter', (name, joint) => {
  const lines = texts(chart(skill(name)), '.skill text');
  expect(lines.length).toBeGreaterThan(1);
  expect(lines.join(joint)).toBe(name);
});

test('keeps markup in a name as text', () => {
  expect(texts(chart(skill('<b>&amp;"</b>')), '.skill text')).toEqual(['<b>&amp;"</b>']);
});

test('writes only what XML allows, whatever the names', () => {
  const awkward = fc.constantFrom(
    '<',
    '&',
    '"',
    ']]>',
    '<script>',
    '\0',
    '\x1b',
    '\ud800',
    '\udfff',
    '\uffff',
    '😀',
    'я',
  );
  fc.assert(
    fc.property(fc.string({ unit: awkward, maxLength: 40 }), (name) => {
      const svg = renderSvg(report({ currency: name, search: { query: name }, skills: [skill(name)] }), {});
      // The Char production: https://www.w3.org/TR/xml/#charsets
      expect(svg).not.toMatch(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u);
      const outsideTags = svg.replace(
        /<\?xml.*\?>|<\/?(svg|title|desc|g|rect|line|path|text)( [\w:-]+="[^"<]*")*\/?>/g,
        '',
      );
      expect(outsideTags).not.toMatch(/[<>]|&(?!(amp|lt|gt|quot);)/);
    }),
    { numRuns: 30 },
  );
});
