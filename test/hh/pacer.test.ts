import { expect, it } from 'vitest';
import { Pacer } from '../../src/hh/pacer.js';
import { seededRandom } from '../../src/sandbox/market/random.js';
import { skippingClock } from '../support/clock.js';

/** In simulated time: sends until `count` are accepted, and learns of each answer 150 ms later. */
async function simulate(most, count, accepts) {
  const clock = skippingClock();
  const pacer = new Pacer(most, clock);
  const accepted = [];
  const inFlight = [];
  let refused = 0;
  while (accepted.length < count) {
    await pacer.turn();
    const nowMs = clock.nowMs();
    while (inFlight[0]?.sentMs <= nowMs - 150) {
      const { sentMs, ok } = inFlight.shift();
      ok ? pacer.rate.accepted(sentMs) : pacer.rate.refused(sentMs, nowMs);
    }
    const ok = accepts(accepted.filter((atMs) => atMs > nowMs - 1000).length, nowMs);
    ok ? accepted.push(nowMs) : refused++;
    inFlight.push({ sentMs: nowMs, ok });
  }
  return {
    seconds: clock.nowMs() / 1000,
    refusedShare: refused / (refused + count),
    lastRate: pacer.rate.perSecond(clock.nowMs()),
  };
}

it.each([1, 8, 100])('never passes %i a second, and costs little', async (most) => {
  const { seconds, refusedShare } = await simulate(most, 1000, (inSecond) => inSecond < most);
  expect(refusedShare).toBe(0);
  expect(seconds).toBeLessThan((1.03 * 1000) / most);
});

it.each([
  [30, 9],
  [100, 9],
  [8, 4],
  [100, 50],
])('at %i a second, finds a limit of %i', async (most, limit) => {
  const { seconds, refusedShare } = await simulate(most, 600, (inSecond) => inSecond < limit);
  expect(refusedShare).toBeLessThan(0.1);
  expect(seconds).toBeLessThan((1.25 * 600) / limit);
});

it('is little slowed by stray refusals', async () => {
  const random = seededRandom('stray');
  expect((await simulate(8, 1000, () => random() > 0.03)).seconds).toBeLessThan((1.4 * 1000) / 8);
});

it('returns to the full rate once a limit is lifted', async () => {
  expect((await simulate(30, 900, (inSecond, nowMs) => nowMs > 10_000 || inSecond < 9)).lastRate).toBe(30);
});
