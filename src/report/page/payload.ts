// The report as the page carries it: a list of like objects names its keys once, which halves the file.
import type { Report } from '../../stats/report.js';

function packed(_: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isInteger(value)) return Number(value.toPrecision(6));
  if (!Array.isArray(value) || value.length < 2 || typeof value[0] !== 'object' || Array.isArray(value[0]))
    return value;
  const keysOf = (item: object | null): string[] =>
    Object.entries(item ?? {}).flatMap(([key, inner]) => (inner === undefined ? [] : key));
  const keys = keysOf(value[0]);
  if (!value.every((item) => keysOf(item).join() === keys.join())) return value;
  return { $: keys.join(), _: value.map((item) => keys.map((key) => item[key])) };
}

/** With no `<`, nothing in it can end its script element. */
export function packedJson(report: Report): string {
  return JSON.stringify(report, packed).replaceAll('<', '\\u003c');
}

export function unpackedJson(json: string): Report {
  return JSON.parse(json, (_, value) => {
    const keys: string[] | undefined = value?.$?.split(',');
    return keys
      ? value._.map((row: unknown[]) => Object.fromEntries(keys.map((key, place) => [key, row[place]])))
      : value;
  });
}
