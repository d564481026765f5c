import type { Category } from '../categories.js';
import { tidy } from '../key.js';
import type { Identity } from '../naming.js';
import type { SkillIndex } from '../skill-index.js';
import { englishWord, type Rule, rules, spokenLanguage } from './context.js';
import { Phrases, phraseWords } from './phrases.js';
import type { Word } from './words.js';

/** A spelling to look for. */
export interface Term {
  identity: Identity;
  /** The stems of the skill's own name, each between spaces. */
  nameStems: string;
  rule?: Rule;
  /** A product's name counts wherever it stands. Plain words count only in the duties and the requirements. */
  anywhere: boolean;
  /** For a tag that only the data knows: how many times it was given. */
  tagged?: number;
}

const notTools: ReadonlySet<Category | null> = new Set([
  null,
  'spoken-languages',
  'personal',
  'sales',
  'marketing',
  'finance',
  'construction',
  'logistics',
  'people',
] as const);

function ruleFor(spelling: string, words: readonly Word[], { category }: Identity): Rule | undefined {
  const [word] = words;
  // Software, and not the preposition.
  if (words.at(-1)?.lower === 'по') return ({ lastWord }) => lastWord.text === 'ПО';
  if (word === undefined || words.length > 1) return undefined;
  const listed = rules.get(word.lower);
  if (listed) return listed;
  if (category === 'spoken-languages') return spokenLanguage;
  // `ОС` and `AI` are abbreviations only in capitals.
  if (/^(?:[А-Я]{2,4}|[A-Z]{2})$/.test(spelling)) return (context) => context.word.text.startsWith(spelling);
  if (word.kind !== 'cyrillic') return category === null ? englishWord : undefined;
  // A field and its practitioner share a stem: `электроника`, `электроник`.
  return word.lower.endsWith('ика') ? (context) => !/ик(?:ом|ов|ам|ами)?$/.test(context.word.lower) : undefined;
}

function termOf(spelling: string, words: readonly Word[], identity: Identity): Term {
  const name = identity.name === undefined ? words : phraseWords(identity.name);
  return {
    identity,
    nameStems: ` ${name.map(({ stem }) => stem).join(' ')} `,
    rule: ruleFor(spelling, words, identity),
    anywhere: !notTools.has(identity.category) && words.some(({ kind }) => kind === 'latin'),
  };
}

/** One Russian word, such as `Обучение`, says too little to be looked for. */
function isDistinctive(spelling: string, words: readonly Word[]): boolean {
  // A job's title in a text is as often a colleague's.
  if (/^(?:менеджер|инженер|руководитель|директор|специалист|разработчик)(?: |$)/i.test(spelling)) return false;
  if (words.length !== 1) return words.some(({ kind }) => kind === 'latin' || kind === 'cyrillic');
  return spelling.length >= 3 && (words[0]?.kind === 'latin' || /^[А-Я]{3,6}$/.test(spelling));
}

/** The tags seen so far, then the catalogue, then the user's aliases: each wins over the one before. */
export function termsOf(index: SkillIndex): Phrases<Term> {
  const phrases = new Phrases<Term>();
  const seen = Array.from({ length: index.size }, (_, id) => index.describe(id).spellings)
    .flatMap((spellings) => {
      const tagged = spellings.reduce((sum, { count }) => sum + count, 0);
      return spellings.map(({ text }) => ({ text, tagged }));
    })
    .sort((a, b) => a.tagged - b.tagged || (a.text < b.text ? -1 : 1));
  for (const { text, tagged } of seen) {
    const spelling = tidy(text);
    const words = phraseWords(spelling);
    const identity = index.naming.identify(text);
    if (!isDistinctive(spelling, words) && !rules.has(words[0]?.lower ?? '')) continue;
    phrases.set(words, {
      ...termOf(spelling, words, identity),
      tagged: identity.name === undefined ? tagged : undefined,
    });
  }
  for (const spelling of index.naming.spellings()) {
    const words = phraseWords(tidy(spelling));
    if (words.length > 0) phrases.set(words, termOf(spelling, words, index.naming.identify(spelling)));
  }
  return phrases;
}
