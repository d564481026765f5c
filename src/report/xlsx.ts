import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import writeXlsx, { type Feature, type Sheet, type Cell as SheetCell } from 'write-excel-file/node';
import {
  getCellAddress,
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
} from 'write-excel-file/utility';
import type { Report } from '../stats/report.js';
import type { Cell } from './columns.js';
import type { RenderOptions } from './formats.js';
import { groupSkillsTable, questionTables, statedGroups } from './tables/questions.js';
import { detailTables, skillsTable } from './tables/skills.js';
import { type Kind, type Table, withColumns } from './tables/table.js';
import { inert } from './text/inert.js';
import { reportHeading } from './wording/heading.js';
import { wordingOf } from './wording/languages.js';
import { trustTopics } from './wording/trust.js';

/** What the library would take for an image. */
type Content = Stream | Buffer | Blob;

/** Excel shows these with the reader's own separators. */
const formats: Record<Kind, string | undefined> = {
  text: undefined,
  integer: '#,##0',
  decimal: '0.0',
  share: '0.0%',
  signed: '+#,##0;-#,##0;0',
  signedShare: '+0.0%;-0.0%;0.0%',
};

/** Typed as a string, it is never a formula. `_x0041_` would be read as an escape, and a cell has a longest text. */
function text(value: string): { type: StringConstructor; value: string } {
  // The library keeps its strings as an object's keys, so `constructor` would break the file. Its first letter is escaped.
  const isInherited = value in Object.prototype;
  if (isInherited)
    return { type: String, value: `_x00${value.charCodeAt(0).toString(16).toUpperCase()}_${value.slice(1)}` };
  return {
    type: String,
    value: inert(value)
      .slice(0, 16_000)
      .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'),
  };
}

function cellOf(value: Cell, kind: Kind): SheetCell {
  if (typeof value === 'number') return { type: Number, value, format: formats[kind] };
  return typeof value === 'string' ? text(value) : (value ?? null);
}

function sheetOf({ columns, rows }: Table, sheet: string): Sheet<Content> {
  const header = columns.map(
    ({ label }): SheetCell => ({
      ...text(label),
      fontWeight: 'bold',
      backgroundColor: '#e8edf5',
      wrap: true,
      alignVertical: 'top',
      height: 32,
    }),
  );
  const longest = (place: number): number =>
    rows.reduce((most, { texts }) => Math.max(most, texts[place]?.length ?? 0), 14);
  return {
    sheet,
    data: [header, ...rows.map(({ values }) => columns.map(({ kind }, place) => cellOf(values[place], kind)))],
    columns: columns.map(({ kind }, place) => ({ width: kind === 'text' ? Math.min(50, longest(place) + 2) : 15 })),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
  };
}

function filters(tables: readonly Table[]): Feature<Content> {
  const part = 'xl/worksheets/sheet{id}.xml';
  const transform = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const table = tables[sheetIndex];
    if (!table) return xml;
    const filter = `<autoFilter ref="A1:${getCellAddress(table.rows.length, table.columns.length - 1)}"/>`;
    return insertElementMarkupAccordingToOrderOfSiblings(
      xml,
      filter,
      getOrderOfSiblings(part, 'worksheet') ?? [],
      'worksheet',
    );
  };
  return { files: { transform: { [part]: { transform } } } };
}

/** A sheet for each section, with every row, and one on the method. */
export async function renderXlsx(report: Report, { language }: RenderOptions = {}): Promise<Uint8Array> {
  const wording = wordingOf(language);
  const { labels } = wording;
  const groups = statedGroups(report);
  const tables = [
    skillsTable(report, wording),
    ...questionTables(report, wording),
    ...(groups.length > 0 ? [groupSkillsTable(report, groups, wording)] : []),
    ...detailTables(report, wording),
  ].map((table) => withColumns(table, ({ only }) => only !== 'reader'));
  // A file's name could break the rules for a sheet's.
  const changes = tables.filter(({ notes }) => notes.includes(labels.noiseNote));
  const nameOf = (table: Table): string =>
    changes.includes(table)
      ? `${labels.changes} ${changes.length > 1 ? changes.indexOf(table) + 1 : ''}`.trim()
      : table.title;

  const { title, search, sample, warnings } = reportHeading(report, wording);
  const method = [
    [labels.report, [title, search, sample, ...warnings]] as const,
    ...tables.map(
      (table) => [nameOf(table), [changes.includes(table) ? table.title : '', table.lead.join(' ')]] as const,
    ),
    ...trustTopics(report, wording).map((topic) => [topic.title, [topic.text]] as const),
  ].flatMap(([topic, texts]) =>
    texts.filter(Boolean).map((words, place): SheetCell[] => [
      { ...text(place === 0 ? topic : ''), fontWeight: 'bold', alignVertical: 'top' },
      { ...text(words), wrap: true, alignVertical: 'top', height: 4 + 16 * Math.ceil(words.length / 105) },
    ]),
  );
  const sheets = [
    ...tables.map((table) => sheetOf(table, nameOf(table))),
    { sheet: labels.method, data: method, columns: [{ width: 24 }, { width: 110 }] },
  ];
  return writeXlsx(sheets, { fontFamily: 'Calibri', fontSize: 11, features: [filters(tables)] }).toBuffer();
}
