/** Where its bytes start, their length, and the text's number plus one. */
const slotLength = 3;
const slotCount = 1 << 18;

/** Decodes each distinct JSON string once. When it is full it only decodes. */
export class Spellings {
  readonly #slots = new Int32Array(slotLength * slotCount);
  readonly #bytes = new Uint8Array(1 << 23);
  readonly #texts: string[] = [];
  #used = 0;

  /** The string between the quotes at `start - 1` and `end`. Undefined when it is not valid JSON. */
  textOf(bytes: Buffer, start: number, end: number, hash: number): string | undefined {
    const slots = this.#slots;
    const kept = this.#bytes;
    const length = end - start;
    // A short search, so that colliding strings cannot make it slow.
    for (let place = hash >>> 14, last = place + 32; place < last; place++) {
      const slot = slotLength * (place & (slotCount - 1));
      const number = slots[slot + 2] as number;
      if (number === 0) return this.#learn(bytes, start, end, slot);
      if (slots[slot + 1] !== length) continue;
      const offset = (slots[slot] as number) - start;
      let at = start;
      while (at < end && bytes[at] === kept[at + offset]) at++;
      if (at === end) return this.#texts[number - 1];
    }
    return this.#learn(bytes, start, end, undefined);
  }

  #learn(bytes: Buffer, start: number, end: number, slot: number | undefined): string | undefined {
    let text: string;
    try {
      text = JSON.parse(bytes.toString('utf8', start - 1, end + 1));
    } catch {
      return undefined;
    }
    if (slot === undefined || 2 * this.#texts.length > slotCount || this.#used + end - start > this.#bytes.length)
      return text;
    this.#slots[slot] = this.#used;
    this.#slots[slot + 1] = end - start;
    this.#slots[slot + 2] = this.#texts.push(text);
    this.#used += bytes.copy(this.#bytes, this.#used, start, end);
    return text;
  }
}
