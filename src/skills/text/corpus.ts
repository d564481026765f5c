import { plainText, tokens, type Word, wordOf } from './words.js';

const blockLength = 1 << 20;
const wide = 0x8000;

/** Holds texts until all tags are known, in about two bytes a word. */
export class Corpus {
  readonly #words: Word[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #texts: Uint16Array[] = [];
  #block = new Uint16Array(0);

  add(title: string, description: string): void {
    const found = tokens(`${plainText(title).replaceAll('\n', ' ')}\n${plainText(description)}`);
    if (this.#block.length < 2 * found.length) this.#block = new Uint16Array(Math.max(blockLength, 2 * found.length));
    const block = this.#block;
    let length = 0;
    for (const token of found) {
      const number = this.#numbers.get(token) ?? this.#learn(token);
      if (number >= wide) block[length++] = wide | (number >> 15);
      block[length++] = number & (wide - 1);
    }
    this.#texts.push(block.subarray(0, length));
    this.#block = block.subarray(length);
  }

  #learn(token: string): number {
    // A copy: a slice would keep its whole description in memory.
    const own = [...token].join('');
    this.#numbers.set(own, this.#words.length);
    return this.#words.push(wordOf(own)) - 1;
  }

  /** The first line of each is the title. */
  *[Symbol.iterator](): Generator<Word[]> {
    for (const codes of this.#texts) {
      const text: Word[] = [];
      for (let at = 0; at < codes.length; at++) {
        const code = codes[at] as number;
        text.push(this.#words[code < wide ? code : ((code - wide) << 15) | (codes[++at] as number)] as Word);
      }
      yield text;
    }
  }
}
