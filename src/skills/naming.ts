import { catalogue, type Entry, entryOf } from './catalogue.js';
import type { Category } from './categories.js';
import { keyOf } from './key.js';

/** Each name with the other spellings that mean it. */
export type Aliases = Readonly<Record<string, readonly string[]>>;

export interface NamingOptions {
  /** They win over the catalogue. */
  aliases?: Aliases;
  /** Use the catalogue's names and aliases. Default: true. */
  builtinAliases?: boolean;
  /** Count as hh-stats 1.4.0 does: names match to the letter. */
  compat?: boolean;
}

export interface Identity {
  /** Equal for all spellings of one skill, and empty for a spelling that names nothing. */
  key: string;
  /** Absent when neither the user nor the catalogue names the skill. */
  name?: string;
  category: Category | null;
}

/** Decides which skill a spelling means. */
export class Naming {
  readonly #keyOf: (spelling: string) => string;
  readonly #builtin: boolean;
  readonly #aliases: Aliases;
  readonly #users = new Map<string, Identity>();
  /** Catalogue entries whose name the user has claimed: their other spellings follow it. */
  readonly #claimed = new Map<Entry, Identity>();

  constructor({ aliases = {}, builtinAliases = true, compat = false }: NamingOptions) {
    this.#keyOf = compat ? (spelling) => spelling : keyOf;
    this.#builtin = builtinAliases && !compat;
    this.#aliases = aliases;
    const named = Object.entries(aliases).map(([name, spellings]) => {
      const category = [name, ...spellings].map((spelling) => entryOf(keyOf(spelling))).find(Boolean)?.category ?? null;
      return { name, spellings, identity: { key: this.#keyOf(name) || name, name, category } };
    });
    for (const { name, identity } of named) this.#claim(name, identity);
    for (const { spellings, identity } of named) for (const spelling of spellings) this.#claim(spelling, identity);
  }

  #claim(spelling: string, identity: Identity): void {
    const key = this.#keyOf(spelling);
    if (key !== '') this.#users.set(key, identity);
    const entry = this.#builtin ? entryOf(key) : undefined;
    if (entry && keyOf(entry.name) === key) this.#claimed.set(entry, identity);
  }

  identify(spelling: string): Identity {
    const key = this.#keyOf(spelling);
    const users = this.#users.get(key);
    if (users) return users;
    const entry = entryOf(this.#builtin ? key : keyOf(spelling));
    if (!entry || !this.#builtin) return { key, category: entry?.category ?? null };
    return (
      this.#claimed.get(entry) ?? {
        key: entry.name === spelling ? key : keyOf(entry.name),
        name: entry.name,
        category: entry.category,
      }
    );
  }

  /** Every spelling that the catalogue and the user list, the user's last. */
  spellings(): string[] {
    const builtin = this.#builtin ? catalogue.flatMap(({ name, aliases }) => [name, ...aliases]) : [];
    return [...builtin, ...Object.entries(this.#aliases).flat(2)];
  }
}
