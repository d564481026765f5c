export type Unit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

const UNIT_SPELLINGS: [Unit, RegExp][] = [
  ['second', /^(s|secs?|seconds?)$/],
  ['minute', /^(m|mins?|minutes?)$/],
  ['hour', /^(h|hrs?|hours?)$/],
  ['day', /^(d|dys?|days?)$/],
  ['week', /^(w|wks?|weeks?)$/],
  ['month', /^(mths?|months?)$/],
  ['year', /^(y|yrs?|years?)$/],
];
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');
const BELOW_TWENTY = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
  sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

export function unitNamed(word: string): Unit | undefined {
  return UNIT_SPELLINGS.find(([, spelling]) => spelling.test(word))?.[0];
}

/** January is 0. */
export function monthNamed(word: string): number | undefined {
  return indexByPrefix(MONTHS, word);
}

/** Monday is 0. */
export function weekdayNamed(word: string): number | undefined {
  return indexByPrefix(WEEKDAYS, word);
}

function indexByPrefix(names: string[], word: string): number | undefined {
  const index = names.findIndex((name) => name.startsWith(word.replace(/\.$/, '')));
  return /^[a-z]{3}/.test(word) && index >= 0 ? index : undefined;
}

/** Digits, or English words up to "ninety-nine". */
export function quantityNamed(text: string): number | undefined {
  if (/^(\d+|\d*\.\d+|\d+,\d\d?)$/.test(text)) return Number(text.replace(',', '.'));
  if (/^an?$/.test(text)) return 1;
  if (/^half( an?)?$/.test(text)) return 0.5;
  if (BELOW_TWENTY.includes(text)) return BELOW_TWENTY.indexOf(text);
  const [first = '', second = 'zero', extra] = text.split(/[- ]/);
  const ones = BELOW_TWENTY.indexOf(second);
  return TENS.includes(first) && ones >= 0 && ones < 10 && !extra ? (TENS.indexOf(first) + 2) * 10 + ones : undefined;
}
