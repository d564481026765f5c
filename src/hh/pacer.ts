import type { Clock } from './clock.js';
import { AdaptiveRate } from './rate.js';

/** Requests leave evenly but arrive with jitter, so we stay a little under the limit. */
const margin = 1.02;
/** Timers fire late, and the next request may make up this much of it. */
const catchUpMs = 4;

/** Resolves with the promise, or rejects as soon as the signal is aborted. */
export function abortable<Value>(promise: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  if (signal === undefined) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { once: true });
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Lets callers through one at a time, evenly spaced, in the order they came. */
export class Pacer {
  readonly rate: AdaptiveRate;
  readonly #clock: Clock;
  #nextMs = 0;
  #queue: Promise<unknown> = Promise.resolve();
  #hold: Promise<unknown> | undefined;

  constructor(requestsPerSecond: number, clock: Clock) {
    this.#clock = clock;
    this.rate = new AdaptiveRate(requestsPerSecond);
  }

  turn(signal?: AbortSignal): Promise<void> {
    const turn = this.#queue.then(() => this.#wait(signal));
    this.#queue = turn.catch(() => undefined);
    return abortable(turn, signal);
  }

  /** Nobody passes for this long. */
  pause(delayMs: number): void {
    this.#nextMs = Math.max(this.#nextMs, this.#clock.nowMs() + delayMs);
  }

  /** Nobody passes until this settles. */
  holdUntil(settled: Promise<unknown>): void {
    const release = (): void => {
      this.#hold = undefined;
    };
    this.#hold = settled.then(release, release);
  }

  async #wait(signal: AbortSignal | undefined): Promise<void> {
    // A pause or a hold can begin while we sleep.
    while (this.#hold || this.#nextMs - this.#clock.nowMs() >= 1) {
      signal?.throwIfAborted();
      await (this.#hold ?? this.#clock.sleep(this.#nextMs - this.#clock.nowMs(), signal));
    }
    signal?.throwIfAborted();
    const nowMs = this.#clock.nowMs();
    this.#nextMs = Math.max(this.#nextMs, nowMs - catchUpMs) + (1000 * margin) / this.rate.perSecond(nowMs);
  }
}
