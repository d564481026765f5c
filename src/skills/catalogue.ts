import data from './catalogue.json' with { type: 'json' };
import { type Category, categories } from './categories.js';
import { keysOf } from './key.js';

export interface Entry {
  name: string;
  aliases: readonly string[];
  category: Category;
}

const byCategory: Readonly<Record<Category, Readonly<Record<string, readonly string[]>>>> = data;

/** The names, aliases and categories are model-labelled. */
export const catalogue: readonly Entry[] = categories.flatMap((category) =>
  Object.entries(byCategory[category]).map(([name, aliases]) => ({ name, aliases, category })),
);

let byKey: Map<string, Entry> | undefined;

export function entryOf(key: string): Entry | undefined {
  if (byKey === undefined) {
    byKey = new Map();
    const keys = keysOf(catalogue.flatMap(({ name, aliases }) => [name, ...aliases]));
    let at = 0;
    for (const entry of catalogue) {
      for (const end = at + entry.aliases.length; at <= end; at++) byKey.set(keys[at] as string, entry);
    }
  }
  return byKey.get(key);
}
