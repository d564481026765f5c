import { FieldError } from '../vacancy/field-error.js';
import { fromHhVacancy } from '../vacancy/from-hh.js';
import type { Vacancy } from '../vacancy/vacancy.js';
import { InputError } from './input-error.js';
import { fromRawRecord } from './raw-record.js';
import { readText } from './text.js';

export interface ReadOptions {
  /** Told what was skipped, in words for a person. */
  onNote?: (note: string) => void;
}

function parse(text: string, place: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(
      `${place}: not valid JSON (${(error as Error).message}). Give a JSON array or JSON Lines of vacancies.`,
    );
  }
}

function* records(path: string, text: string): Generator<[place: string, value: unknown]> {
  if (text.trimStart().startsWith('[')) {
    for (const [index, value] of (parse(text, path) as unknown[]).entries())
      yield [`${path}, record ${index + 1}`, value];
    return;
  }
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const place = `${path}, line ${index + 1}`;
    if (line.trim() !== '') yield [place, parse(line, place)];
  }
}

function toVacancy(value: unknown, place: string): Vacancy | undefined {
  try {
    if (typeof value !== 'object' || value === null) throw new FieldError('', 'a vacancy should be a JSON object');
    if ('errors' in value) return undefined;
    return 'key_skills' in value || 'name' in value ? fromHhVacancy(value) : fromRawRecord(value);
  } catch (error) {
    throw error instanceof FieldError ? new InputError(`${place}: ${error.message}. Mend or remove it.`) : error;
  }
}

/** Joins files of vacancies. The first vacancy with an id wins. */
export async function* readVacancies(paths: readonly string[], options: ReadOptions = {}): AsyncGenerator<Vacancy[]> {
  const seen = new Set<string | null>();
  for (const path of paths) {
    const batch: Vacancy[] = [];
    let errorBodies = 0;
    for (const [place, value] of records(path, await readText(path))) {
      const vacancy = toVacancy(value, place);
      if (vacancy === undefined) errorBodies++;
      else if (!seen.has(vacancy.id)) {
        seen.add(vacancy.id);
        batch.push(vacancy);
      }
    }
    if (errorBodies > 0) options.onNote?.(`${path}: skipped ${errorBodies} of hh.ru's error replies.`);
    yield batch;
  }
}
