import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { formatLocalIso, parseTime, TimeError } from '../../src/time/index.js';

const WEDNESDAY = '2026-03-18T15:30:00';

async function read(text: string, edge: 'begin' | 'end' = 'begin', now = WEDNESDAY): Promise<string> {
  return formatLocalIso(await parseTime(text, { now: new Date(now), edge }));
}

beforeEach(() => void vi.stubEnv('TZ', 'Europe/Moscow'));
afterEach(() => void vi.unstubAllEnvs());

describe('dates', () => {
  it.each([
    '2026-12-20T12:30:00Z',
    '2026-12-20T15:30:00+03',
    '2026-12-20T15:30:00+0300',
    '2026-12-20T18:00:00+05:30',
    '2026-12-20 07:30 -05:00',
    '2026-12-20 15:30',
    '2026-12-20T15:30:00,250',
    '2026-12-20T15.5',
    '20261220T153000+0300',
    '20.12.2026 15:30',
    '20 December 2026 at 3:30pm',
    '20 декабря 2026 г. в 15:30',
  ])('reads %s as an instant, whichever the edge', async (text) => {
    expect(await read(text, 'begin')).toBe('2026-12-20T15:30:00+03:00');
    expect(await read(text, 'end')).toBe('2026-12-20T15:30:00+03:00');
  });

  it.each(['2025-12-01', '20251201', '1.12.2025', '1 December 2025', 'Dec 1st, 2025', 'Dec 1', '1 декабря'])(
    'reads %s as a whole day',
    async (text) => {
      expect(await read(text, 'begin')).toBe('2025-12-01T00:00:00+03:00');
      expect(await read(text, 'end')).toBe('2025-12-01T23:59:59+03:00');
    },
  );

  it('ends a month given with its year on its last second', async () => {
    expect(await read('February 2024', 'end')).toBe('2024-02-29T23:59:59+03:00');
  });

  it.each(['Europe/Berlin', 'America/St_Johns', 'Asia/Kathmandu'])('reads back what it prints in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    return fc.assert(
      fc.asyncProperty(fc.integer({ min: 1e9, max: 2e9 }), async (seconds) => {
        const date = new Date(seconds * 1000);
        expect(await parseTime(formatLocalIso(date), { now: new Date(0), edge: 'end' })).toEqual(date);
      }),
    );
  });
});

describe('phrases', () => {
  it.each(['Europe/Moscow', 'America/New_York'])('gives the recorded instants of parsedatetime in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    const rows = readFileSync(new URL('parsedatetime.tsv', import.meta.url), 'utf8')
      .trim()
      .split('\n')
      .slice(1);
    expect(rows.length).toBeGreaterThan(300);
    for (const row of rows) {
      const [now, phrase = '', expected] = row.split('\t');
      expect((await read(phrase, 'end', now)).slice(0, 19), row).toBe(expected);
    }
  });

  it.each([
    ['1 month ago', '2026-02-18T15:30'],
    ['1 hour from noon', '2026-03-18T13:00'],
    ['2 weeks from tomorrow', '2026-04-02T09:00'],
    ['3 hours from next monday', '2026-03-23T12:00'],
    ['friday', '2026-03-13T15:30'],
    ['wednesday', '2026-03-18T00:00'],
    ['june', '2025-06-01T15:30'],
    ['29 february', '2024-02-29T00:00'],
    ['1 day, 2 hours ago', '2026-03-17T13:30'],
    ['last 2 days', '2026-03-16T15:30'],
    ['last night', '2026-03-17T21:00'],
    ['next january', '2027-01-01T15:30'],
    ['end of yesterday', '2026-03-17T17:00'],
    ['end of last month', '2026-02-28T09:00'],
    ['twenty-one days ago', '2026-02-25T15:30'],
    ['the day before yesterday', '2026-03-16T09:00'],
    ['2 days before Dec 1, 2025', '2025-11-29T00:00'],
  ])('reads %s as %s', async (text, expected) => {
    expect(await read(text)).toBe(`${expected}:00+03:00`);
  });

  it.each([
    ['1 day ago', '2026-03-29T12:00:00+02:00', '2026-03-28T12:00:00+01:00'],
    ['1 hour ago', '2026-03-29T03:30:00+02:00', '2026-03-29T01:30:00+01:00'],
    ['2 hours after midnight', '2026-03-29T12:00:00+02:00', '2026-03-29T03:00:00+02:00'],
    ['now', '2026-10-25T02:30:00+01:00', '2026-10-25T02:30:00+01:00'],
    ['5 minutes ago', '2026-10-25T02:30:00+02:00', '2026-10-25T02:25:00+02:00'],
  ])('reads %s around a clock change at %s', async (text, now, expected) => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    expect(await read(text, 'begin', now)).toBe(expected);
  });

  it.each([
    ['сейчас', 'now'],
    ['Вчера', 'yesterday'],
    ['позавчера', '1 day before yesterday'],
    ['сегодня утром', 'morning'],
    ['вчера в 15 часов', 'yesterday 15:00'],
    ['в 3 часа дня', '3pm'],
    ['неделю назад', 'a week ago'],
    ['2 недели назад', '2 weeks ago'],
    ['двадцать один день тому назад', '21 days ago'],
    ['полгода назад', '6 months ago'],
    ['полтора часа назад', '90 minutes ago'],
    ['через 2 дня', '2 days from now'],
    ['за последние 10 дней', '10 days ago'],
    ['на прошлой неделе', 'last week'],
    ['в прошлую пятницу', 'last friday'],
    ['в позапрошлом месяце', '1 month before last month'],
    ['конец месяца', 'eom'],
    ['декабрь', 'december'],
  ])('reads %s as it reads %s', async (russian, english) => {
    expect(await read(russian)).toBe(await read(english));
  });
});

describe('refusals', () => {
  it.each([
    '',
    '5',
    'week',
    'constructor',
    '31.02.2026',
    '2026-13-01',
    '2026-12-20T25:00',
    '2026-12-20T10:00+03:75',
    '30 February 2026',
    '31 апреля',
    'dec 45',
    '5/6/2026',
    'Dec 1 - Dec 5',
    'the second of may 2025',
    'second monday',
    '2 weeks agoo',
    'yesterday or so',
    'пару веков назад',
    'last tomorrow',
    '13pm',
    '99999 years ago',
  ])('refuses %j, quoting it and showing forms that work', async (text) => {
    const error = await read(text).catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(TimeError);
    expect(String(error)).toContain(`"${text}"`);
    expect(String(error)).toContain('2 weeks ago');
  });

  it('keeps control characters out of the message', async () => {
    await expect(read('\u001b[2J\u009b')).rejects.toThrow(/^\P{Cc}+$/u);
  });

  it('answers any jumble of its words with a valid date or a TimeError', () => {
    const word = fc.constantFrom(
      ...'- 2 1.5 a day month ago from last end of eom noon may fri 2026 за в 9:30'.split(' '),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(word, { maxLength: 5 }), async (words) => {
        const answer = await read(words.join(' ')).catch((error: Error) => error.name);
        expect(answer).toMatch(/^(TimeError$|\d{4}-\d\d-\d\dT)/);
      }),
      { numRuns: 2000 },
    );
  });
});
