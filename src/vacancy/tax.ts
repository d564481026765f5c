import type { Named } from './vacancy.js';

export type TaxBasis = 'net' | 'gross';

/** Whether an area is in Russia; undefined when it is not known. */
export type InRussia = (area: Named) => boolean | undefined;

/** Each rate applies to the part of a year's income, in roubles, from the previous bound up to this one. */
type Scale = readonly (readonly [upTo: number, rate: number])[];

const top = Number.POSITIVE_INFINITY;

/** Article 224 of the Tax Code, for residents, as amended by laws 372-FZ of 2020 and 176-FZ of 2024. Newest first. */
const scales: readonly { since: number; scale: Scale }[] = [
  {
    since: 2025,
    scale: [
      [2.4e6, 0.13],
      [5e6, 0.15],
      [20e6, 0.18],
      [50e6, 0.2],
      [top, 0.22],
    ],
  },
  {
    since: 2021,
    scale: [
      [5e6, 0.13],
      [top, 0.15],
    ],
  },
  { since: 0, scale: [[top, 0.13]] },
];

/** A monthly amount in roubles on the other basis, averaged over a year of that pay. With no year, the newest scale. */
export function toBasis(basis: TaxBasis, monthly: number, year: number | undefined): number {
  const scale = scales.find(({ since }) => (year ?? top) >= since)?.scale ?? [];
  let left = 12 * monthly;
  let converted = 0;
  let from = 0;
  for (const [upTo, rate] of scale) {
    const kept = 1 - rate;
    const part = Math.min(left, basis === 'net' ? upTo - from : (upTo - from) * kept);
    converted += basis === 'net' ? part * kept : part / kept;
    left -= part;
    from = upTo;
  }
  return converted / 12;
}

const russian = new Set(['113', '1', '2', 'Россия', 'Москва', 'Санкт-Петербург']);
const foreign = new Set(
  '16 40 97 48 9 28 5 1001 1002 160 159 2759 2760 2492 2758 Беларусь Казахстан Узбекистан Кыргызстан Азербайджан Грузия Минск Алматы Астана Ташкент Бишкек Баку Тбилиси'.split(
    ' ',
  ),
);

/** Knows the countries and their largest cities, for when hh.ru's tree of areas is not at hand. */
export const wellKnownInRussia: InRussia = ({ id, name }) => {
  const key = id ?? name;
  return russian.has(key) || (foreign.has(key) ? false : undefined);
};
