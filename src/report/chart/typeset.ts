import type { TextStyle } from './theme.js';

/** There is no font to measure outside a browser. These are Arial's widths in ems, by class and rounded up. */
const letterWidthsEm: readonly (readonly [RegExp, number])[] = [
  [/[\p{Mn}\u200b-\u200d]/u, 0],
  [/[ ijlftI.,:;!|/\\'[\]·]/, 0.28],
  [/[r()\-"“”`{}*]/, 0.36],
  [/[cksvxyzJгзкстух]/, 0.5],
  [/[wжмфъыюC-HNRU&]/, 0.76],
  [/[mшщMOQ%ДМОФЪ]/, 0.84],
  [/[a-zа-яё\d#$?_«»–+<=>~^]/, 0.57],
  [/[W@ЖШЩЫЮ]/, 1.02],
  [/[A-ZА-ЯЁ]/, 0.7],
  [/\p{Extended_Pictographic}/u, 1.3],
  [/[\u00a0-\u052f]/, 0.75],
];
const otherLetterEm = 1.05;
const boldFactor = 1.08;

/**
 * One line that XML 1.0 can hold. What it forbids becomes a visible replacement mark, and so do direction overrides,
 * which would reorder the words around them.
 */
export function printable(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\p{Cc}\p{Cs}\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

export function textWidthPx(text: string, style: TextStyle): number {
  let widthEm = 0;
  for (const letter of text) widthEm += letterWidthsEm.find(([letters]) => letters.test(letter))?.[1] ?? otherLetterEm;
  return widthEm * style.sizePx * (style.bold ? boldFactor : 1);
}

/** Breaks at spaces; a word wider than the line breaks after a slash or hyphen, or else between letters. */
export function wrapText(text: string, widthPx: number, style: TextStyle): string[] {
  const fits = (line: string): boolean => textWidthPx(line.trimEnd(), style) <= widthPx;
  const pieces = printable(text)
    .trim()
    .split(/(?<= )/)
    .flatMap((word) => (fits(word) ? word : word.split(/(?<=[/,-])/)))
    .flatMap((part) => (fits(part) ? part : Array.from(new Intl.Segmenter().segment(part), ({ segment }) => segment)));
  const lines: string[] = [];
  let line = '';
  for (const piece of pieces) {
    if (line && !fits(line + piece)) {
      lines.push(line);
      line = '';
    }
    line += piece;
  }
  return [...lines, line].map((full) => full.trim());
}
