import type { HhClient } from '../hh/client.js';
import { HhError } from '../hh/errors.js';
import { fromHhVacancy } from '../vacancy/from-hh.js';
import type { Collection } from '../vacancy/search.js';
import type { Vacancy, VacancyBatches } from '../vacancy/vacancy.js';
import { type Search, searchParameters } from './search.js';
import { splitByTime, windowsOf } from './windows.js';

export interface Progress {
  found: number;
  done: number;
}

export interface CollectOptions {
  /** At most 100, which is the default. */
  pageSize?: number;
  /** Search in consecutive windows of this length. Windows that hold too much are split in any case. */
  windowMs?: number;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface Collected {
  collection: Collection;
  /** In the order of their ids, so that the same vacancies give the same report. */
  batches: VacancyBatches;
}

const depth = 2000;

export async function collect(client: HhClient, search: Search, options: CollectOptions = {}): Promise<Collected> {
  const { signal, windowMs } = options;
  const pageSize = Math.min(100, options.pageSize ?? 100);
  const reach = Math.floor(depth / pageSize) * pageSize;
  const ids = new Set<string>();
  let unreachable = 0;

  async function list(window: Search): Promise<void> {
    const read = async (page: number): Promise<number> => {
      const query = { ...searchParameters(window), order_by: 'publication_time', per_page: pageSize, page };
      const { items, found } = await client.vacancies.page(query, { signal });
      for (const { id } of items) ids.add(id);
      return found;
    };
    const found = await read(0);
    const parts = found > reach ? splitByTime(window, Math.ceil(found / (0.75 * reach))) : [];
    for (const part of parts) await list(part);
    if (parts.length > 0) return;
    unreachable += Math.max(0, found - reach);
    for (let page = 1; page * pageSize < Math.min(found, reach); page++) await read(page);
  }
  for (const window of windowMs ? windowsOf(search, windowMs) : [search]) await list(window);

  const vacancies: Vacancy[] = [];
  let gone = 0;
  const queue = ids.values();
  async function fetchDetails(): Promise<void> {
    for (const id of queue) {
      try {
        const detail = await client.vacancies.get(id, { signal });
        if (detail.archived || detail.closed_for_applicants || detail.type?.id === 'closed') gone++;
        else vacancies.push(fromHhVacancy(detail));
      } catch (error) {
        if (!(error instanceof HhError && error.status === 404)) throw error;
        gone++;
      }
      options.onProgress?.({ found: ids.size, done: vacancies.length + gone });
    }
  }
  await Promise.all(Array.from({ length: Math.min(32, Math.ceil(client.requestsPerSecond)) }, fetchDetails));

  vacancies.sort((a, b) => Number(a.id) - Number(b.id));
  const found = ids.size + unreachable;
  return {
    collection: { found, collected: vacancies.length, gone, failed: 0, unreachable, complete: unreachable === 0 },
    batches: [vacancies],
  };
}
