import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defaultDelimiters, splitSkills } from '../../src/skills/split.js';

describe('splitting a tag', () => {
  it.each([
    ['Git, SQL;Linux', ['Git', 'SQL', 'Linux']],
    ['MS Office (Word, Excel), Git', ['MS Office (Word, Excel)', 'Git']],
    ['a (b (c, d), e), f', ['a (b (c, d), e)', 'f']],
    ['Python (Django, Git', ['Python (Django', 'Git']],
    ['РУ-0,4 кВ', ['РУ-0,4 кВ']],
    ['HTML5,1С', ['HTML5', '1С']],
    ['CI/CD', ['CI/CD']],
    [' , ;', []],
  ])('cuts %j into %j', (tag, parts) => {
    expect(splitSkills(tag, defaultDelimiters)).toEqual(parts);
  });

  const tags = fc.string({ unit: fc.constantFrom(...'ab1 ,;()[]') });

  it('loses nothing but delimiters and spaces', () => {
    const letters = (text) => text.replace(/[ ,;]/g, '');
    fc.assert(fc.property(tags, (tag) => letters(splitSkills(tag, defaultDelimiters).join('')) === letters(tag)));
  });

  it("cuts as a regular expression does in 1.4.0's way", () => {
    fc.assert(
      fc.property(tags, (tag) => {
        expect(splitSkills(tag, defaultDelimiters, true)).toEqual(
          tag
            .split(/[,;]/)
            .map((part) => part.trim())
            .filter(Boolean),
        );
      }),
    );
  });
});
