import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fold, parseTextQuery } from '../../src/sandbox/search/text-query.js';

const TITLES = ['Java-разработчик', 'JavaScript Developer', 'Разработчик C++', 'Команда разработчиков Java'];

it.each([
  ['java', [0, 3]],
  ['java*', [0, 1, 3]],
  ['c++', [2]],
  ['c', []],
  ['разработчик', [0, 2, 3]],
  ['!разработчик', [0, 2]],
  ['"java разработчик"', [0]],
  ['java AND команда', [3]],
  ['java NOT команда', [0]],
  ['developer OR java команда', [1, 3]],
  ['(c++ OR java) NOT команда', [0, 2]],
])('%s finds the titles %j', (query, expected) => {
  expect(TITLES.flatMap((title, index) => (parseTextQuery(query)(fold(title)) ? [index] : []))).toEqual(expected);
});

it('takes any text as a query', () => {
  fc.assert(fc.property(fc.string(), fc.string(), (query, text) => typeof parseTextQuery(query)(text) === 'boolean'));
});
