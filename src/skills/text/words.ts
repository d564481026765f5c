import { decodeHTML } from 'entities/decode';
import { foldCase } from '../key.js';
import { repairAlphabets } from '../look-alikes.js';

const blockTag = /<\/?(?:p|li|ul|ol|br|div|h\d|tr|td)\b[^<>]*>/gi;
const otherTag = /<\/?[a-z][^<>]*>/gi;
const unread = /https?:\/\/\S+|www\.\S+|@[\w-]+\.[\w.]+|[\u00ad\u200b-\u200d\ufeff]/g;

/** Plain text with a line for each paragraph or list item. Tags go first, so that `&lt;b&gt;` stays text. */
export function plainText(html: string): string {
  return decodeHTML(html.replace(blockTag, '\n').replace(otherTag, '')).replace(unread, '');
}

/** A distinct token, worked out once. */
export interface Word {
  /** Its place among a corpus's distinct words. */
  number: number;
  text: string;
  lower: string;
  /** Without case or a Russian ending. */
  stem: string;
  /** A Latin name without its version or Russian ending: `Vue3`, `Excelе`. */
  base?: string;
  /** A joiner may stand inside a name, and a mark ends it. */
  kind: 'latin' | 'cyrillic' | 'number' | 'joiner' | 'mark';
}

// Case endings only. A full stemmer would also take `ответственный` for `ответственность`.
const ending =
  /(?<=[а-я]{3})(?:иями|иям|иях|ией|ием|ами|ями|ого|его|ому|ему|ыми|ими|ий|ия|ие|ии|ию|ый|ой|ая|яя|ое|ее|ые|ых|их|ым|им|ую|юю|ом|ем|ам|ям|ах|ях|ов|ев|ей|ью|[аяыиуюеоьй])$/;
const suffixed = /^([a-z]{3,}|1[cс])(?:\d{1,4}[a-z]?|ом|ов|ам|ами|ах|[аеуы])$/i;

function stemOf(lower: string): string {
  return lower
    .replace(/^\./, '')
    .replace(ending, '')
    .replace(/(?<=[а-я]{3})[ое]к$/, 'к');
}

function kindOf(text: string): Word['kind'] {
  if (/[а-яё]/i.test(text)) return 'cyrillic';
  if (/\p{L}/u.test(text)) return 'latin';
  if (/\d/.test(text)) return 'number';
  return /^[-‐‑–./\\:_"«»“”]$/.test(text) ? 'joiner' : 'mark';
}

export function wordOf(typed: string, number = 0): Word {
  const text = repairAlphabets(typed);
  const lower = foldCase(text);
  const base = suffixed.exec(typed)?.[1];
  // One Cyrillic letter with digits or signs, as in `1С` and `С#`, is a name and not a Russian word.
  return {
    number,
    text,
    lower,
    stem: stemOf(lower),
    base: base && foldCase(base),
    kind: kindOf(text.length > 1 ? lower : text),
  };
}

export function isWord({ kind }: Word): boolean {
  return kind !== 'joiner' && kind !== 'mark';
}
