import { afterEach, expect, test, vi } from 'vitest';
import { english } from '../../src/report/wording/english.js';
import { type Heading, reportHeading } from '../../src/report/wording/heading.js';
import type { Report } from '../../src/stats/report.js';
import { report } from './svg-reports.js';

const heading = (fields: Partial<Report>): Heading => reportHeading(report(fields), english);
const published = { first: '2025-12-30T10:00:00+0300', last: '2026-01-05T23:30:00+0300' };

afterEach(() => vi.unstubAllEnvs());

test('states every part of a search, and prefers its period to the publication times', () => {
  const { search } = heading({
    published,
    search: {
      roles: [{ name: 'Аналитик' }],
      areas: [{ name: 'Москва' }, { name: 'Казань' }],
      query: 'sql',
      queryFields: ['name'],
      exclude: ['стажёр'],
      experience: ['between1And3'],
      workFormats: ['REMOTE', 'HYBRID'],
      employers: [{ name: 'Ромашка' }],
      salaryRequired: true,
      host: 'hh.kz',
      begin: '2026-03-01T00:00:00+10:00',
      end: '2026-03-31T23:59:59-08:00',
    },
  });
  expect(search).toBe(
    'Аналитик · Москва, Казань · “sql” in the title · excluding стажёр · experience: 1–3 years · ' +
      'remote or hybrid work · at Ромашка · only with a stated salary · hh.kz · 1 Mar – 31 Mar 2026',
  );
});

test('names a category in place of its roles, and says when nothing narrows the search', () => {
  expect(heading({ search: { rolesLabel: 'IT', roles: [{ name: 'Аналитик' }] } }).search).toBe('IT · all areas');
  expect(heading({ search: {} }).search).toBe('All roles · all areas');
});

test('names files without their folders, and shortens a long list', () => {
  const files = ['/home/me/a.json', 'C:\\data\\b.json', 'c.json', 'd.json', 'e.json'];
  expect(heading({ source: { kind: 'files', files }, published }).search).toBe(
    'a.json, b.json, c.json and 2 more · 30 Dec 2025 – 5 Jan 2026',
  );
});

test('gives a UTC time its local day', () => {
  vi.stubEnv('TZ', 'Europe/Moscow');
  expect(heading({ search: { begin: '2026-02-28T21:00:00.000Z' } }).search).toMatch(/since 1 Mar 2026$/);
});

test('states the sample size', () => {
  expect(heading({}).sample).toBe('1,200 vacancies: 1,000 with skills, 300 with a salary');
  expect(heading({ vacancies: { total: 1, withSkills: 1, withSalary: 0 } }).sample).toMatch(/^1 vacancy:/);
});

test('warns of invented data and of an incomplete collection, and of nothing else', () => {
  const collection = { found: 100, collected: 90, gone: 0, failed: 10, unreachable: 0, complete: false };
  expect(heading({ source: { kind: 'demo' }, collection }).warnings).toEqual([
    expect.stringContaining('Invented data'),
    expect.stringContaining('90 of 100 vacancies collected (10 could not be read)'),
  ]);
  expect(heading({ source: { kind: 'api' }, collection: { ...collection, complete: true } }).warnings).toEqual([]);
});

test('never rounds a share to none or to all', () => {
  expect([0, 0.001, 0.584, 0.999, 1].map((share) => english.format.share(share))).toEqual([
    '0%',
    '<1%',
    '58%',
    '>99%',
    '100%',
  ]);
});
