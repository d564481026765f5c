/** Takes text that has been through `fold`. */
export type Matcher = (text: string) => boolean;

const TOKEN = /!?"[^"]*"|[()]|[^\s()"]+/g;
const WORD_CHARACTER = '[\\p{L}\\p{N}+#]';

export function fold(text: string): string {
  return text.toLowerCase().replaceAll('ё', 'е');
}

/** Stands in for hh.ru's morphology: a Russian word matches with another short ending. */
function wordPattern(word: string, exact: boolean): string {
  const escaped = word.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replace(/\*+/g, `${WORD_CHARACTER}*`);
  if (exact || !/^[а-я]{4,}$/.test(word)) return escaped;
  return `${word.replace(/(?<=.{3})(?:[аеиоуыэюяйь]{1,2}|ов|ами|ом)$/, '')}[а-я]{0,3}`;
}

export function matchPhrase(token: string): Matcher {
  const words = fold(token)
    .replace(/^!|"|,/g, '')
    .split(/[\s-]+/)
    .filter(Boolean);
  if (words.length === 0) return () => true;
  const phrase = words.map((word) => wordPattern(word, token.startsWith('!'))).join('[^\\p{L}\\p{N}\\n]+');
  const pattern = new RegExp(`(?<!${WORD_CHARACTER})${phrase}(?!${WORD_CHARACTER})`, 'u');
  return (text) => pattern.test(text);
}

/** Words, "phrases", !exact, prefix*, brackets, and NOT, AND, OR in that order of binding. Stray operators are skipped. */
export function parseTextQuery(query: string): Matcher {
  const tokens: string[] = query.match(TOKEN) ?? [];

  function group(nested: boolean): Matcher {
    const alternatives: Matcher[][] = [[]];
    let negated = false;
    for (let token = tokens.shift(); token && !(nested && token === ')'); token = tokens.shift()) {
      if (token === 'OR') alternatives.push([]);
      else if (token === 'NOT') negated = !negated;
      else if (token !== 'AND' && token !== ')') {
        const term = token === '(' ? group(true) : matchPhrase(token);
        alternatives.at(-1)?.push(negated ? (text): boolean => !term(text) : term);
        negated = false;
      }
    }
    const filled = alternatives.filter((terms) => terms.length > 0);
    return (text) => filled.length === 0 || filled.some((terms) => terms.every((term) => term(text)));
  }

  return group(false);
}
