import { tokenEnd, unglued } from './tokens.js';
import { Vocabulary } from './vocabulary.js';
import { plainText, type Word } from './words.js';

const blockLength = 1 << 20;
const wide = 0x8000;

/** Holds texts until all tags are known, in about two bytes a word. */
export class Corpus {
  readonly #vocabulary = new Vocabulary();
  readonly #texts: Uint16Array[] = [];
  #block = new Uint16Array(0);

  add(title: string, description: string): void {
    const text = unglued(`${plainText(title).replaceAll('\n', ' ')}\n${plainText(description)}`);
    if (this.#block.length < 2 * text.length) this.#block = new Uint16Array(Math.max(blockLength, 2 * text.length));
    const block = this.#block;
    let length = 0;
    for (let start = 0; start < text.length; start++) {
      const end = tokenEnd(text, start);
      if (end === start) continue;
      const number = this.#vocabulary.numberOf(text, start, end);
      start = end - 1;
      if (number >= wide) block[length++] = wide | (number >> 15);
      block[length++] = number & (wide - 1);
    }
    this.#texts.push(block.subarray(0, length));
    this.#block = block.subarray(length);
  }

  /** The first line of each is the title. */
  *[Symbol.iterator](): Generator<Word[]> {
    const { words } = this.#vocabulary;
    for (const codes of this.#texts) {
      const text: Word[] = [];
      for (let at = 0; at < codes.length; at++) {
        const code = codes[at] as number;
        text.push(words[code < wide ? code : ((code - wide) << 15) | (codes[++at] as number)] as Word);
      }
      yield text;
    }
  }
}
