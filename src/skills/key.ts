import { repairAlphabets, toLatin } from './look-alikes.js';

const invisible = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]|\ufe0f/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it replaces
const blanks = /[\s\u0000-\u001f\u007f-\u009f]+/g;
const bullets = /^(?:[ *•·‣⁃∙■-◿✓✔✅➢➤→\uf000-\uf8ff‐-―−,;:-]|[+.](?= |\.|$)|\d{1,2}[.)] )+/;
const trailing = /(?<![ .,;:!?…‐-―-])[ .,;:!?…‐-―-]+$/;
/** Left over from a list that the employer cut into tags by hand. */
const strayBracket = /^\(([^()]*)$|^([^()]*)\)$/;
const quoted = /^["«“']([^"«»“”']+)["»”']$/;
const hhLevel = / [—–-] (?:[ABCАВС][12] [—–-] .*|Родной|Native)$/;
const typedLevel =
  /^([а-я]+[сц]кий(?: язык)?|english)[ (:,—–-]+(?:уровень |от )?(?:[abcавс][12]|(?:upper|pre)?[ -]?intermediate|advanced|fluent)(?![a-zа-я\d]).*$/i;

/** Most spellings: words of one alphabet each, or a number, with nothing to tidy or fold but their case. */
const simple = /^(?:[A-Za-z]+|[А-Яа-я]{2,})(?: (?:[A-Za-z]+|[А-Яа-я]{2,}))*(?: \d+)?$/;
const language = /[сц]кий|english/i;

const isSimple = (spelling: string): boolean => simple.test(spelling) && !language.test(spelling);

/** A spelling fit to show: without bullets, invisible characters, end punctuation or a language's level. */
export function tidy(spelling: string): string {
  if (isSimple(spelling)) return spelling;
  const bare = spelling
    .normalize()
    .replace(invisible, '')
    .replace(blanks, ' ')
    .replace(bullets, '')
    .replace(trailing, '');
  return repairAlphabets(
    bare.replace(strayBracket, '$1$2').replace(quoted, '$1').replace(hhLevel, '').replace(typedLevel, '$1'),
  ).trim();
}

/** A letter on its own has no alphabet: `1С`, `С#`, `В2В`. */
const loneLetter = /(?<![a-zа-я])[авсенкмортху](?![a-zа-я])/g;
const separators = /[ _:./\\‐-―−"«»“”-]+/g;
const betweenDigits = /(?<=\d)[ _:./\\‐-―−-]+(?=\d)/g;

export function foldCase(text: string): string {
  return text
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(loneLetter, (letter) => toLatin(letter.toUpperCase()).toLowerCase());
}

/** Tidy spellings with one key are one skill. All at once, since a pattern costs more to start than to run. */
export function keysOf(tidySpellings: readonly string[]): string[] {
  return foldCase(tidySpellings.join('\n')).replace(betweenDigits, ',').replace(separators, '').split('\n');
}

/** Empty when the spelling names nothing. */
export function keyOf(spelling: string): string {
  if (isSimple(spelling)) return spelling.replace(/ /g, '').toLowerCase();
  return keysOf([tidy(spelling)])[0] as string;
}
