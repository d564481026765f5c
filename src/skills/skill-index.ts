import { defaultDelimiters, splitSkills } from './split.js';

/** Each name with the other spellings that mean it. */
export type Aliases = Readonly<Record<string, readonly string[]>>;

export interface SkillOptions {
  /** Where to cut a tag that lists several skills. Default: a comma and a semicolon. */
  delimiters?: readonly string[];
  aliases?: Aliases;
  /** Count as hh-stats 1.4.0 does. */
  compat?: boolean;
}

/** The skills that one tag lists, as they were typed. */
export function tagParts(tag: string, alreadySplit: boolean, options: SkillOptions): string[] {
  if (options.compat && alreadySplit) return [tag];
  return splitSkills(tag, options.delimiters ?? defaultDelimiters, options.compat);
}

/** Numbers skills in the order they are first seen, working each distinct tag out once. */
export class SkillIndex {
  readonly names: string[] = [];
  readonly #options: SkillOptions;
  readonly #aliases = new Map<string, string>();
  readonly #ids = new Map<string, number>();
  readonly #tags = new Map<string, number[]>();

  constructor(options: SkillOptions) {
    this.#options = options;
    for (const [name, aliases] of Object.entries(options.aliases ?? {})) {
      for (const alias of aliases) this.#aliases.set(alias, name);
    }
  }

  idsOf(tag: string, alreadySplit: boolean): readonly number[] {
    if (this.#options.compat && alreadySplit) return [this.#idOf(tag)];
    let ids = this.#tags.get(tag);
    if (ids === undefined) {
      ids = tagParts(tag, alreadySplit, this.#options).map((part) => this.#idOf(part));
      this.#tags.set(tag, ids);
    }
    return ids;
  }

  #idOf(spelling: string): number {
    const name = this.#aliases.get(spelling) ?? spelling;
    let id = this.#ids.get(name);
    if (id === undefined) {
      id = this.names.push(name) - 1;
      this.#ids.set(name, id);
    }
    return id;
  }
}
