import { rouble } from './salary.js';
import type { Salary, Vacancy } from './vacancy.js';

/** Raw vacancies in columns. Making an object of each takes longer than reading and counting them. */
export interface Packed {
  /** NaN for a vacancy that is to be passed over. */
  ids: Float64Array;
  /** Where each vacancy's skills end in `skills`. */
  ends: Int32Array;
  /** Places in `spellings`, which the batches of one file share and add to. */
  skills: Int32Array;
  spellings: readonly string[];
  /** In roubles, and NaN for none. */
  from: Float64Array;
  to: Float64Array;
}

export type Batch = readonly Vacancy[] | Packed;

export function isPacked(batch: Batch): batch is Packed {
  return !Array.isArray(batch);
}

export function packedSalary({ from, to }: Packed, row: number): Salary | null {
  const lower = from[row] as number;
  const upper = to[row] as number;
  if (Number.isNaN(lower) && Number.isNaN(upper)) return null;
  return { from: Number.isNaN(lower) ? null : lower, to: Number.isNaN(upper) ? null : upper, currency: rouble };
}

export function unpacked(batch: Batch): Vacancy[] {
  if (!isPacked(batch)) return batch as Vacancy[];
  const { ids, ends, spellings } = batch;
  const vacancies: Vacancy[] = [];
  for (let row = 0; row < ids.length; row++) {
    if (Number.isNaN(ids[row])) continue;
    const skills: string[] = [];
    for (let at = ends[row - 1] ?? 0; at < (ends[row] as number); at++)
      skills.push(spellings[batch.skills[at] as number] as string);
    vacancies.push({ id: String(ids[row]), skills, alreadySplit: true, salary: packedSalary(batch, row) });
  }
  return vacancies;
}
