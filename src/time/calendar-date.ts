import { monthNamed } from './english.js';
import { atEdge, calendarDay, type Edge, lastOfMonth, type WallMs } from './wall-clock.js';

const LONGEST_LEAP_GAP_YEARS = 8;

/** Reads "1 december 2026", "dec 1" or "march 2025". With no year, it is the most recent such day. */
export async function readCalendarDate(phrase: string, now: WallMs, edge: Edge): Promise<WallMs | undefined> {
  // chrono also guesses at ranges, 5/6/2026 and two-digit years; only a named month with a day or a year goes to it.
  const shape = (phrase.match(/\d+(?:st|nd|rd|th)?|[a-z]+|[^ ,./-]/g) ?? []).map(partOfDate).join('');
  if (!/^(dmy?|mdy?|my|ymd)$/.test(shape)) return undefined;
  const { casual } = await import('chrono-node/en');
  // A leap year is supplied so that 29 February passes; the real year is chosen below.
  const text = shape.includes('y') ? phrase : `${phrase} 2000`;
  const [match] = casual.parse(text.replace(/^the /, ''), new Date(now));
  if (!match || match.index > 0 || !text.endsWith(match.text)) return undefined;
  if (match.start.isCertain('day') !== shape.includes('d')) return undefined;
  const dayIn = (year: number): WallMs =>
    calendarDay(year, Number(match.start.get('month')), match.start.get('day') ?? 1);
  const thisYear = new Date(now).getUTCFullYear();
  const day = shape.includes('y')
    ? dayIn(Number(match.start.get('year')))
    : Array.from({ length: LONGEST_LEAP_GAP_YEARS + 1 }, (_, back) => dayIn(thisYear - back)).find((at) => at <= now);
  if (day === undefined) return undefined;
  return atEdge(shape === 'my' && edge === 'end' ? lastOfMonth(day, 0) : day, edge);
}

function partOfDate(word: string): string {
  if (word === 'of' || word === 'the') return '';
  if (/^\d{4}$/.test(word)) return 'y';
  if (/^\d\d?\D*$/.test(word)) return 'd';
  return monthNamed(word) === undefined ? '?' : 'm';
}
