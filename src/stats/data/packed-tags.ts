import type { SkillIndex, Tag } from '../../skills/skill-index.js';
import type { Packed } from '../../vacancy/packed.js';
import { grown } from './columns.js';
import type { ListsBuilder } from './lists.js';

/** Takes the spellings of packed batches to skills through typed arrays alone. */
export class PackedTags {
  readonly #tags: Tag[] = [];
  /** For each spelling: its one skill plus one, or else -1, or 0 until it is first used; and then its uses. */
  #table = new Int32Array(0);

  constructor(private readonly index: SkillIndex) {}

  add({ ids, ends, skills, spellings }: Packed, lists: ListsBuilder): void {
    if (this.#table.length < 2 * spellings.length) this.#table = grown(this.#table, spellings.length);
    const table = this.#table;
    for (let row = 0, start = 0; row < ids.length; start = ends[row++] as number) {
      if (Number.isNaN(ids[row])) continue;
      for (let at = start; at < (ends[row] as number); at++) {
        const spelling = skills[at] as number;
        const only = table[2 * spelling] || this.#learn(spelling, spellings[spelling] as string);
        (table[2 * spelling + 1] as number)++;
        if (only > 0) lists.add(only - 1);
        else for (const id of (this.#tags[spelling] as Tag).ids) lists.add(id);
      }
      lists.endList();
    }
  }

  #learn(spelling: number, text: string): number {
    const tag = this.index.tag(text, true);
    this.#tags[spelling] = tag;
    this.#table[2 * spelling] = tag.ids.length === 1 ? (tag.ids[0] as number) + 1 : -1;
    return this.#table[2 * spelling] as number;
  }

  /** Hands the counts of uses over to the tags. */
  settle(): void {
    this.#tags.forEach((tag, spelling) => {
      tag.uses += this.#table[2 * spelling + 1] as number;
      this.#table[2 * spelling + 1] = 0;
    });
  }
}
