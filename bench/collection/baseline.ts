import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '../../src/hh/wire.js';
import type { Sandbox } from '../../src/sandbox/index.js';
import { type Benchmark, reported } from '../rows.js';
import { PACE } from './pace.js';
import { LATENCY_MS, withRig } from './rig.js';

/** 1.4.0's method: one request at a time, and no more than the 2,000 results that one search lists. */
async function fetchInTurn({ url, accessToken }: Sandbox, requestsPerSecond: number): Promise<number> {
  let nextAtMs = 0;
  async function get(path: string): Promise<unknown> {
    const waitMs = nextAtMs - performance.now();
    if (waitMs > 0) await sleep(waitMs);
    nextAtMs = performance.now() + 1000 / requestsPerSecond;
    const response = await fetch(url + path, { headers: { Authorization: `Bearer ${accessToken}` } });
    if (!response.ok && response.status !== 404) throw new Error(`${path} gave ${response.status}.`);
    return response.json();
  }

  let fetched = 0;
  for (let page = 0, pages = 1; page < pages; page++) {
    const listed = (await get(`/vacancies?per_page=100&page=${page}`)) as Page<{ id: string }>;
    pages = listed.pages;
    for (const { id } of listed.items) await get(`/vacancies/${id}`);
    fetched += listed.items.length;
  }
  return fetched;
}

/** On the market of `pace`, at its latency and rate. */
export const baseline: Benchmark = (sized) =>
  withRig({ size: sized(PACE.size), latencyMs: LATENCY_MS }, async ({ sandbox }) => {
    const startMs = performance.now();
    const fetched = await fetchInTurn(sandbox, PACE.requestsPerSecond);
    return [
      reported(`Vacancies, at ${LATENCY_MS} ms and -F ${PACE.requestsPerSecond}`, sandbox.vacancies.length),
      reported('Vacancies fetched, one at a time', fetched),
      reported('Wall time', (performance.now() - startMs) / 1000, 's'),
    ];
  });
