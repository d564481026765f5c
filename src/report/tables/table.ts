// Tables as data, which the terminal, Markdown, the workbook and the page each lay out in their own way.
import type { Cell } from '../columns.js';
import type { Wording } from '../wording/wording.js';

/** A share, and a change in percent, are fractions. */
export type Kind = 'text' | 'integer' | 'decimal' | 'share' | 'signed' | 'signedShare';

export interface Column {
  label: string;
  kind: Kind;
  /** Where room is short, the highest is dropped first. 0 always stays. */
  spare: number;
  /** A workbook wants a number in each cell, and a reader wants fewer columns. */
  only?: 'workbook' | 'reader';
  /** Drawn as a bar too, where bars can be drawn. */
  hasBar?: boolean;
}

export interface Row {
  values: Cell[];
  texts: string[];
}

export interface Table {
  title: string;
  /** Before the table, and after it. */
  lead: string[];
  notes: string[];
  columns: Column[];
  rows: Row[];
}

export interface ColumnOf<Item> extends Omit<Column, 'spare'> {
  spare?: number;
  value: (item: Item) => Cell;
  /** By default, the value in its kind's format. */
  text?: (item: Item) => string | undefined;
}

export function formatted(value: Cell, kind: Kind, { format }: Wording): string {
  if (typeof value !== 'number') return String(value ?? '–');
  if (kind === 'share') return format.share(value, 1);
  if (kind === 'signedShare') return `${format.signed(100 * value)}%`;
  return kind === 'signed' || kind === 'decimal' ? format[kind](value) : format.integer(value);
}

/** A column with no value in any row is left out. */
export function tableOf<Item>(
  about: Pick<Table, 'title'> & Partial<Pick<Table, 'lead' | 'notes'>>,
  items: readonly Item[],
  all: readonly ColumnOf<NoInfer<Item>>[],
  wording: Wording,
): Table {
  const columns = all.filter(({ value }, place) => place === 0 || items.some((item) => (value(item) ?? null) !== null));
  return {
    lead: [],
    notes: [],
    ...about,
    columns: columns.map(({ label, kind, spare = 0, only, hasBar }) => ({ label, kind, spare, only, hasBar })),
    rows: items.map((item) => ({
      values: columns.map(({ value }) => value(item)),
      texts: columns.map(({ value, text, kind }) => text?.(item) ?? formatted(value(item), kind, wording)),
    })),
  };
}

export function withColumns(table: Table, keeps: (column: Column) => boolean): Table {
  const kept = table.columns.map(keeps);
  const pick = <Item>(items: readonly Item[]): Item[] => items.filter((_, place) => kept[place]);
  return {
    ...table,
    columns: pick(table.columns),
    rows: table.rows.map(({ values, texts }) => ({ values: pick(values), texts: pick(texts) })),
  };
}

export function forReader(table: Table): Table {
  return withColumns(table, ({ only }) => only !== 'workbook');
}
