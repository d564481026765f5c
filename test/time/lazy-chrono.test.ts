import { expect, it, vi } from 'vitest';
import { parseTime } from '../../src/time/index.js';

const loaded = vi.hoisted(() => vi.fn());
vi.mock('chrono-node/en', (original) => {
  loaded();
  return original();
});

it('loads chrono only for a calendar date', async () => {
  const options = { now: new Date(2026, 2, 18), edge: 'begin' } as const;
  for (const text of ['1 month ago', 'now', '2026-03-01', 'вчера']) await parseTime(text, options);
  expect(loaded).not.toHaveBeenCalled();
  await parseTime('Dec 1', options);
  expect(loaded).toHaveBeenCalledOnce();
});
