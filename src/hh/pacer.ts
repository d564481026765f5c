import type { Clock } from './clock.js';

/** Requests leave evenly but arrive with jitter, so we stay a little under the limit. */
const margin = 1.02;

/** Lets callers through one at a time, evenly spaced, in the order they came. */
export class Pacer {
  readonly #clock: Clock;
  readonly #intervalMs: number;
  #nextMs = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(requestsPerSecond: number, clock: Clock) {
    this.#clock = clock;
    this.#intervalMs = (1000 * margin) / requestsPerSecond;
  }

  turn(signal?: AbortSignal): Promise<void> {
    const turn = this.#queue.then(async () => {
      signal?.throwIfAborted();
      const waitMs = this.#nextMs - this.#clock.nowMs();
      if (waitMs >= 1) await this.#clock.sleep(waitMs, signal);
      this.#nextMs = Math.max(this.#nextMs, this.#clock.nowMs() - 2) + this.#intervalMs;
    });
    this.#queue = turn.catch(() => undefined);
    return turn;
  }
}
