import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseDurationSeconds, TimeError } from '../../src/time/index.js';

it.each([
  ['5 d 12 h 23 m 42 s', 476622],
  ['2h32m', 9120],
  ['1 week, 2 days', 777600],
  ['1h/2m', 3720],
  ['+ 1h', 3600],
  ['.5h', 1800],
  ['1.01m', 60],
  ['1.5s', 1.5],
  [':22', 22],
  ['4:13', 253],
  ['100:00:00', 360000],
  ['2:04:13:02', 187982],
  ['2 days, 4:13:02', 187982],
  ['1w 2d 1:02:03.5', 781323.5],
])('reads %s as pytimeparse does', (text, seconds) => {
  expect(parseDurationSeconds(text)).toBe(seconds);
});

it.each([
  ['2 дня', 172800],
  ['сутки', 86400],
  ['две недели', 1209600],
  ['1,5 часа', 5400],
  ['полчаса', 1800],
  ['1д 2ч 3м 4с', 93784],
  ['1 мин 30 с', 90],
])('reads %s in Russian', (text, seconds) => {
  expect(parseDurationSeconds(text)).toBe(seconds);
});

it.each(['', '5', '0s', '-1d', '1 month', '1d soon', '1h 2h', '1.2.3h', '1d 1:30', '2 дня назад'])(
  'refuses %j',
  (text) => {
    expect(() => parseDurationSeconds(text)).toThrow(TimeError);
  },
);

it('adds up any days, hours and seconds', () => {
  fc.assert(
    fc.property(fc.nat(999), fc.nat(999), fc.integer({ min: 1, max: 999 }), (days, hours, seconds) => {
      expect(parseDurationSeconds(`${days}d ${hours} hrs, ${seconds}s`)).toBe((days * 24 + hours) * 3600 + seconds);
    }),
  );
});
