import type { SkillIndex } from '../skill-index.js';
import { Corpus } from './corpus.js';
import { mentionsIn } from './mentions.js';
import { type Term, termsOf } from './terms.js';

/** A tag that is far commoner in prose than as a tag is a turn of phrase, such as `опыт работы`. */
const mostMentionsForATag = 12;

/** Finds skills in titles and descriptions. It answers after the last vacancy, since any tag can add a name. */
export class TextFinder {
  readonly #corpus = new Corpus();

  constructor(private readonly index: SkillIndex) {}

  add(title = '', description = ''): void {
    this.#corpus.add(title, description);
  }

  /** The ids of the skills in each text, in the order the texts were added. */
  *results(): Generator<number[]> {
    const terms = termsOf(this.index);
    const mentions = new Map<string, number>();
    const found = Array.from(this.#corpus, (text): Term[] => {
      const distinct = new Map(mentionsIn(text, terms).map(({ value }) => [value.identity.key, value]));
      for (const key of distinct.keys()) mentions.set(key, (mentions.get(key) ?? 0) + 1);
      return [...distinct.values()];
    });
    const isTelling = ({ tagged, identity }: Term): boolean =>
      tagged === undefined || (mentions.get(identity.key) ?? 0) <= mostMentionsForATag * tagged;
    for (const inText of found) yield inText.filter(isTelling).map(({ identity }) => this.index.idOf(identity));
  }
}
