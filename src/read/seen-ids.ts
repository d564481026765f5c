import { detached } from '../vacancy/detached.js';

/** Nine digits, as hh.ru's ids have. */
const numbers = 1e9;

/** The value of up to nine digits with no leading zero, or -1. */
function asNumber(id: string): number {
  if (id.length === 0 || id.length > 9 || id.charCodeAt(0) === 48) return -1;
  let value = 0;
  for (let at = 0; at < id.length; at++) {
    const digit = id.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

export class SeenIds {
  /** A bit for each number. The system gives it memory only where bits are set. */
  readonly #bits = new Uint8Array(numbers / 8);
  /** By the last character, since one set holds 16 million at most. */
  readonly #others: Set<string>[] = [];

  /** False when the id was there already. */
  add(id: string): boolean {
    const value = asNumber(id);
    if (value >= 0) {
      const byte = this.#bits[value >> 3] as number;
      this.#bits[value >> 3] = byte | (1 << (value & 7));
      return (byte & (1 << (value & 7))) === 0;
    }
    const shard = id.charCodeAt(id.length - 1) & 15;
    const others = this.#others[shard] ?? new Set();
    this.#others[shard] = others;
    return others.size < others.add(detached(id)).size;
  }
}
