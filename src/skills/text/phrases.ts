import { tokens } from './tokens.js';
import { type Word, wordOf } from './words.js';

export interface Match<Value> {
  value: Value;
  start: number;
  /** The place after its last word. */
  end: number;
}

interface Node<Value> {
  next?: Map<string, Node<Value>>;
  value?: Value;
}

export function phraseWords(spelling: string): Word[] {
  return tokens(spelling)
    .map((token) => wordOf(token))
    .filter(({ kind, text }) => kind !== 'joiner' && !text.endsWith(' '));
}

const mostJoiners = 3;

/** Finds many phrases in one pass: a tree of their words' stems. */
export class Phrases<Value> {
  readonly #root: Node<Value> = {};
  /** By the word's number in its corpus. */
  readonly #first: (Node<Value> | null | undefined)[] = [];

  /** A later phrase replaces an equal one. */
  set(words: readonly Word[], value: Value): void {
    const stems = words.map(({ stem }) => stem);
    this.#nodeAt(stems).value = value;
    // `GitLab CI` is also typed `gitlabci`.
    const glued = stems.join('');
    if (stems.length > 1 && /^[a-z]{5,}$/.test(glued)) this.#nodeAt([glued]).value ??= value;
  }

  #nodeAt(stems: readonly string[]): Node<Value> {
    let node = this.#root;
    for (const stem of stems) {
      node.next ??= new Map();
      const child = node.next.get(stem) ?? {};
      node.next.set(stem, child);
      node = child;
    }
    return node;
  }

  #start(word: Word): Node<Value> | null {
    while (this.#first.length <= word.number) this.#first.push(undefined);
    let node = this.#first[word.number];
    if (node === undefined) {
      const { next } = this.#root;
      node = next?.get(word.stem) ?? next?.get(word.base ?? '') ?? null;
      this.#first[word.number] = node;
    }
    return node;
  }

  /** By their starts; of those with one start, the longest first. Call it only after the last `set`, and on one corpus. */
  find(text: readonly Word[]): Match<Value>[] {
    const matches: Match<Value>[] = [];
    for (let start = 0; start < text.length; start++) {
      const place = matches.length;
      let node: Node<Value> | null | undefined = this.#start(text[start] as Word);
      for (let end = start + 1; node; end++) {
        if (node.value !== undefined) matches.splice(place, 0, { value: node.value, start, end });
        for (const limit = end + mostJoiners; end < limit && text[end]?.kind === 'joiner'; ) end++;
        node = node.next?.get(text[end]?.stem ?? '');
      }
    }
    return matches;
  }
}
