import { rouble } from '../../vacancy/salary.js';
import type { Vacancy } from '../../vacancy/vacancy.js';
import { byte } from './bytes.js';
import { Spellings } from './spellings.js';

const [idKey, skillsKey, salaryKey, minimalKey, maximalKey, nothing] = [
  '"id"',
  '"skills"',
  '"salary"',
  '"minimal"',
  '"maximal"',
  'null',
].map((text) => new TextEncoder().encode(text)) as [
  Uint8Array,
  Uint8Array,
  Uint8Array,
  Uint8Array,
  Uint8Array,
  Uint8Array,
];

/**
 * The fast path: a raw record straight from its bytes, with its keys in the order in which they are written. It
 * declines anything else, which then goes through `JSON.parse`; a property test holds the two to the same results.
 */
export class RawScanner {
  /** After a record: the place past it, and the line breaks in it. */
  end = 0;
  lines = 0;
  #bytes: Buffer = Buffer.alloc(0);
  #spellings: Spellings | undefined;

  read(bytes: Buffer, start: number): Vacancy | undefined {
    this.#bytes = bytes;
    this.end = start + 1;
    this.lines = 0;
    const id = this.#key(idKey) ? this.#id() : undefined;
    if (id === undefined || !(this.#mark(byte.comma) && this.#key(skillsKey) && this.#mark(byte.openList)))
      return undefined;
    const skills: string[] = [];
    while (!this.#mark(byte.closeList)) {
      const skill =
        (skills.length === 0 || this.#mark(byte.comma)) && this.#mark(byte.quote) ? this.#string() : undefined;
      if (skill === undefined) return undefined;
      skills.push(skill);
    }
    if (!(this.#mark(byte.comma) && this.#key(salaryKey) && this.#mark(byte.openObject))) return undefined;
    const from = this.#key(minimalKey) ? this.#amount() : undefined;
    const to = this.#mark(byte.comma) && this.#key(maximalKey) ? this.#amount() : undefined;
    if (from === undefined || to === undefined || !(this.#mark(byte.closeObject) && this.#mark(byte.closeObject)))
      return undefined;
    return {
      id,
      skills,
      alreadySplit: true,
      salary: from === null && to === null ? null : { from, to, currency: rouble },
    };
  }

  /** Passes the blanks, and gives the byte after them. */
  #next(): number {
    const bytes = this.#bytes;
    const { length } = bytes;
    for (let at = this.end; at < length; at++) {
      const code = bytes[at] as number;
      if (code === byte.space) continue;
      if (code === byte.lineFeed) this.lines++;
      else if (code !== 13 && code !== 9) {
        this.end = at;
        return code;
      }
    }
    this.end = length;
    return -1;
  }

  #mark(code: number): boolean {
    if (this.#next() !== code) return false;
    this.end++;
    return true;
  }

  #word(word: Uint8Array): boolean {
    const bytes = this.#bytes;
    this.#next();
    const { end } = this;
    if (end + word.length > bytes.length) return false;
    for (let at = 0; at < word.length; at++) if (bytes[end + at] !== word[at]) return false;
    this.end = end + word.length;
    return true;
  }

  #key(key: Uint8Array): boolean {
    return this.#word(key) && this.#mark(byte.colon);
  }

  /** A whole number of up to 15 digits with no leading zero, or -1. */
  #digits(): number {
    const bytes = this.#bytes;
    const start = this.end;
    let value = 0;
    let at = start;
    for (; at < bytes.length && (bytes[at] as number) >= 48 && (bytes[at] as number) <= 57; at++)
      value = 10 * value + (bytes[at] as number) - 48;
    this.end = at;
    return at === start || at - start > 15 || (bytes[start] === 48 && at - start > 1) ? -1 : value;
  }

  #id(): string | undefined {
    const isQuoted = this.#mark(byte.quote);
    const value = this.#digits();
    return value >= 0 && (!isQuoted || this.#bytes[this.end++] === byte.quote) ? String(value) : undefined;
  }

  #amount(): number | null | undefined {
    if (this.#word(nothing)) return null;
    const bytes = this.#bytes;
    const start = this.end;
    const value = this.#digits();
    if (value < 0 || bytes[this.end] !== 46) return value < 0 ? undefined : value;
    const fraction = ++this.end;
    while (this.end < bytes.length && (bytes[this.end] as number) >= 48 && (bytes[this.end] as number) <= 57)
      this.end++;
    if (this.end === fraction) return undefined;
    return this.end === fraction + 1 && bytes[fraction] === 48
      ? value
      : Number(bytes.toString('latin1', start, this.end));
  }

  #string(): string | undefined {
    const bytes = this.#bytes;
    const start = this.end;
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < bytes.length; at++) {
      const code = bytes[at] as number;
      if (code === byte.quote) {
        this.end = at + 1;
        this.#spellings ??= new Spellings();
        return this.#spellings.textOf(bytes, start, at, hash);
      }
      if (code === byte.backslash) at++;
      hash = Math.imul(hash ^ code, 0x9e3779b1);
    }
    return undefined;
  }
}
