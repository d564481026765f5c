const memorySeconds = 5;
const headroom = 0.95;
const leastPerSecond = 2;
/** After t quiet seconds the rate is up by exp(growth × t²): 2% after two, 13% after five, double after twelve. */
const growth = 0.005;

interface Tally {
  accepted: number;
  refused: number;
}

/**
 * The rate to send at. On a refusal it drops to just under what the server has lately accepted in one second, which
 * finds a real limit in a few steps and is little moved by stray refusals.
 */
export class AdaptiveRate {
  readonly #most: number;
  /** By the second in which the requests left. */
  readonly #tallies = new Map<number, Tally>();
  #cut: { atMs: number; perSecond: number } | undefined;
  #firstSentMs: number | undefined;

  constructor(mostPerSecond: number) {
    this.#most = mostPerSecond;
  }

  perSecond(nowMs: number): number {
    if (this.#cut === undefined) return this.#most;
    const quietSeconds = (nowMs - this.#cut.atMs) / 1000;
    return Math.min(this.#most, this.#cut.perSecond * Math.exp(growth * quietSeconds ** 2));
  }

  accepted(sentMs: number): void {
    this.#tally(sentMs).accepted++;
  }

  refused(sentMs: number, nowMs: number): void {
    this.#tally(sentMs).refused++;
    // It left at the old rate, so it says nothing of the new one.
    if (this.#cut && sentMs <= this.#cut.atMs) return;
    const tallies = [...this.#tallies.values()];
    const latest = tallies.slice(-2);
    const sum = (key: keyof Tally): number => latest.reduce((total, tally) => total + tally[key], 0);
    const limitFell = sum('refused') > 2 && sum('refused') > sum('accepted') / 3;
    const proven = Math.max(...(limitFell ? latest : tallies).map(({ accepted }) => accepted));
    const current = this.perSecond(nowMs);
    const perSecond = Math.min(current, Math.max(headroom * proven, current / 2, leastPerSecond));
    this.#cut = { atMs: nowMs, perSecond };
  }

  #tally(sentMs: number): Tally {
    this.#firstSentMs ??= sentMs;
    const second = Math.floor((sentMs - this.#firstSentMs) / 1000);
    let tally = this.#tallies.get(second);
    if (tally === undefined) {
      tally = { accepted: 0, refused: 0 };
      this.#tallies.set(second, tally);
      for (const old of this.#tallies.keys()) if (old < second - memorySeconds) this.#tallies.delete(old);
    }
    return tally;
  }
}
