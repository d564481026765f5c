import { isWord, type Word } from './words.js';

/** `work` is the title, the duties and the requirements; `about` is the employer on itself. */
export type Section = 'about' | 'work' | 'offer';

const headings: readonly [Section, RegExp][] = [
  [
    'offer',
    /условия|предлага|предлож|гаранти|обеща|предостав(?:ляем|им)|обеспечим|взамен|почему|причин|бонусы|бенефит|плюшк|льгот|соцпакет|приятн|(?:от|с) нас|(?:нашей|своей) стороны|(?:вы|ты) получ|плюсы|наши преимущ|(?:вас|тебя) (?:жд[еу]т|ожидает)|работа .* это$|у нас(?: есть)?$|benefits|perks|conditions|why |offer/,
  ],
  [
    'work',
    /обязанност|требовани|задач|функци|предстоит|заниматься|нужно|делать|ожида|ждем|важно|потребует|понадоб|пригод|навык|плюсом|преимуществом|приветству|желательн|пожелани|стек|кандидат|ищем|подход|необходим|от вас|от тебя|если |responsibilit|requirement|qualification|skills|you will|you ll|stack|to have|looking for|expect|tasks|plus/,
  ],
  ['about', /^(?:о компании|о нас|кто мы|про компанию|about us)/],
];

/** Among the perks, `Интересные задачи` is one more perk. Only a plain heading ends them. */
const plainHeading =
  /обязанност|требовани|ожида|ждем|предстоит|плюсом|от вас|от тебя|^(?:\S+ )?(?:задачи|стек)$|responsibilit|requirement/;
const longestHeading = 10;

/** The words before a colon or a question mark, or a short line. Exports often have no line breaks left. */
function headingBefore(text: readonly Word[], end: number): string | undefined {
  const isLine = text[end]?.text === '\n';
  const limit = Math.max(0, end - (isLine ? 5 : longestHeading));
  let start = end;
  while (start > limit && !/^[\n.;:!]/.test(text[start - 1]?.text ?? '')) {
    start--;
    if (!isLine && /^[А-Я][а-я]/.test(text[start]?.text ?? '')) break;
  }
  if (start === end) return undefined;
  if (isLine && !(text[start - 1]?.text === '\n' && /^\p{Lu}/u.test(text[start]?.text ?? ''))) return undefined;
  const words = text.slice(start, end).filter(isWord);
  return words.map((word) => word.text.toLowerCase().replaceAll('ё', 'е')).join(' ');
}

/** Tells the section that a place lies in. A text with no heading of duties or requirements opens with them. */
export function sectionsOf(text: readonly Word[]): (place: number) => Section {
  const starts: { place: number; section: Section }[] = [];
  const titleEnd = text.findIndex((word) => word.text === '\n');
  for (let place = titleEnd + 1; place < text.length; place++) {
    const mark = text[place]?.text;
    // With line breaks and colons gone, the capital still marks these.
    if (mark === 'Условия' || mark === 'Предлагаем') starts.push({ place, section: 'offer' });
    if (mark === 'Требования' || mark === 'Обязанности') starts.push({ place, section: 'work' });
    const heading = mark === '\n' || mark === ':' || mark === '?' ? headingBefore(text, place) : undefined;
    if (heading === undefined) continue;
    const section = headings.find(([, pattern]) => pattern.test(heading))?.[0];
    const staysInOffer = starts.at(-1)?.section === 'offer' && (mark === '\n' || !plainHeading.test(heading));
    if (section && !staysInOffer) starts.push({ place, section });
  }
  const opening = starts.some(({ section }) => section === 'work') ? 'about' : 'work';
  return (place) =>
    place < titleEnd ? 'work' : (starts.findLast((start) => start.place <= place)?.section ?? opening);
}
