import type { Vacancy } from '../../vacancy/vacancy.js';

/** Tells a vacancy that repeats an earlier one under a new id. It keeps 53 bits of each. */
export class Copies {
  readonly #seen = new Set<number>();

  isCopy({ title, description, employer, area, salary, skills, experience }: Vacancy): boolean {
    // Skills and a salary alone match by chance.
    if (!title || !(description || employer)) return false;
    // Loaded late, since raw files never get here.
    const { crc32 } = process.getBuiltinModule('node:zlib');
    // One text posted to many towns is one offer, but a bare title in two towns may be two.
    const place = description ? null : area?.name;
    const pay = salary && [salary.from, salary.to, salary.currency];
    const facts = crc32(JSON.stringify([title, employer?.id ?? employer?.name, place, pay, skills, experience]));
    const text = Buffer.from(description || JSON.stringify([skills, pay, title]), 'utf16le');
    const fingerprint = facts * 2 ** 21 + (crc32(text) >>> 11);
    return this.#seen.size === this.#seen.add(fingerprint).size;
  }
}
