import type { Area } from '../../hh/wire.js';

/** Id, parent and name as on hh.ru, which tells two towns of one name apart by a region in brackets. */
const ROWS: [string, string | null, string][] = [
  ['113', null, 'Россия'],
  ['1', '113', 'Москва'],
  ['2', '113', 'Санкт-Петербург'],
  ['2019', '113', 'Московская область'],
  ['2077', '2019', 'Химки'],
  ['1261', '113', 'Свердловская область'],
  ['3', '1261', 'Екатеринбург'],
  ['1202', '113', 'Новосибирская область'],
  ['4', '1202', 'Новосибирск'],
  ['1624', '113', 'Республика Татарстан'],
  ['88', '1624', 'Казань'],
  ['2734', '1624', 'Иннополис'],
  ['1679', '113', 'Нижегородская область'],
  ['66', '1679', 'Нижний Новгород'],
  ['1438', '113', 'Краснодарский край'],
  ['53', '1438', 'Краснодар'],
  ['237', '1438', 'Сочи'],
  ['1586', '113', 'Самарская область'],
  ['78', '1586', 'Самара'],
  ['1255', '113', 'Томская область'],
  ['90', '1255', 'Томск'],
  ['1661', '113', 'Кировская область'],
  ['49', '1661', 'Киров (Кировская область)'],
  ['1859', '113', 'Калужская область'],
  ['1866', '1859', 'Киров (Калужская область)'],
  ['16', null, 'Беларусь'],
  ['1002', '16', 'Минск'],
  ['1003', '16', 'Гомель'],
  ['1007', '16', 'Брест'],
  ['40', null, 'Казахстан'],
  ['160', '40', 'Алматы'],
  ['159', '40', 'Астана'],
  ['97', null, 'Узбекистан'],
  ['2759', '97', 'Ташкент'],
  ['2778', '97', 'Самарканд'],
];

export const AREAS: ReadonlyMap<string, Area> = new Map(
  ROWS.map(([id, parentId, name]) => [id, { id, parent_id: parentId, name, areas: [] }]),
);
for (const area of AREAS.values()) AREAS.get(area.parent_id ?? '')?.areas.push(area);

export const COUNTRIES: Area[] = [...AREAS.values()].filter((area) => area.parent_id === null);

export function areaWithDescendants(id: string): string[] {
  return [id, ...(AREAS.get(id)?.areas ?? []).flatMap((child) => areaWithDescendants(child.id))];
}

export function countryOf(id: string): string {
  const parentId = AREAS.get(id)?.parent_id;
  return parentId ? countryOf(parentId) : id;
}
