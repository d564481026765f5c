import { atEdge, calendarDay, clockMs, type Edge, MINUTE_MS, toInstant, toWall, type WallMs } from './wall-clock.js';

const DATES = [
  /^(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)(?:(?:t|,? )(?<time>.+))?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:[t ](?<time>.+))?$/,
  /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})(?:(?:t|,? )(?<time>.+))?$/,
];
const TIME =
  /^(?<hours>\d\d|\d(?=:))(?::?(?<minutes>\d\d)(?::?(?<seconds>\d\d))?)?(?:[.,](?<fraction>\d+))? ?(?<zone>z|utc|[+-]\d\d(?::?\d\d)?)?$/;

/** Reads lower-case ISO 8601 or DD.MM.YYYY. An impossible date is an invalid Date; any other form is undefined. */
export function readNumericDate(text: string, now: Date, edge: Edge): Date | undefined {
  const date = DATES.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!date) return undefined;
  const day = calendarDay(Number(date.year), Number(date.month), Number(date.day));
  return date.time ? readTimeOn(day, date.time, now) : toInstant(atEdge(day, edge), now);
}

function readTimeOn(day: WallMs, text: string, now: Date): Date | undefined {
  const time = TIME.exec(text)?.groups;
  if (!time) return undefined;
  const fields = [time.hours, time.minutes, time.seconds].filter(Boolean);
  // In ISO 8601 the fraction belongs to the last field written, whichever that is.
  const [hours = 0, minutes = 0, seconds = 0] = fields.map((field, index) =>
    Number(index === fields.length - 1 ? `${field}.${time.fraction ?? 0}` : field),
  );
  const wall = Math.floor(day + clockMs(hours, minutes, seconds));
  return time.zone ? new Date(wall - zoneOffsetMs(time.zone)) : toInstant(wall, now);
}

function zoneOffsetMs(zone: string): number {
  const digits = zone.replace(/\D/g, '');
  const hours = Number(digits.slice(0, 2));
  if (hours > 23) return Number.NaN;
  return (zone.startsWith('-') ? -1 : 1) * clockMs(hours, Number(digits.slice(2)), 0);
}

/** The instant in the process's time zone, to the second: 2026-03-18T15:30:00+03:00. */
export function formatLocalIso(date: Date): string {
  const offsetMinutes = -date.getTimezoneOffset();
  const offset = new Date(Math.abs(offsetMinutes) * MINUTE_MS).toISOString().slice(11, 16);
  return `${new Date(toWall(date)).toISOString().slice(0, 19)}${offsetMinutes < 0 ? '-' : '+'}${offset}`;
}
