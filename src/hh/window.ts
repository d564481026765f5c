const largestSize = 10_000;
/** A reply slower than the quickest by more than this was slow for other reasons than a late arrival. */
const mostLatenessMs = 60;

export interface Departure {
  readonly sentMs: number;
  /** How much later than usual it may have reached the server. */
  latenessMs: number;
}

/**
 * Keeps any one second within the limit as the server counts it. A request that arrived late leaves less room after
 * it, and its slower reply is how we know.
 */
export class SlidingWindow {
  readonly #recent: Departure[] = [];
  readonly #size: number;
  readonly #lengthMs: number;
  #sent = 0;
  #quickestMs = Number.POSITIVE_INFINITY;

  constructor(perSecond: number, margin: number) {
    this.#size = Math.min(largestSize, Math.max(1, Math.floor(perSecond)));
    this.#lengthMs = (1000 * margin * this.#size) / perSecond;
  }

  opensAtMs(): number {
    const oldest = this.#recent[this.#sent % this.#size];
    return oldest ? oldest.sentMs + oldest.latenessMs + this.#lengthMs : Number.NEGATIVE_INFINITY;
  }

  depart(nowMs: number): Departure {
    const departure = { sentMs: nowMs, latenessMs: 0 };
    this.#recent[this.#sent++ % this.#size] = departure;
    return departure;
  }

  answered(departure: Departure, nowMs: number): void {
    const tookMs = nowMs - departure.sentMs;
    this.#quickestMs = Math.min(this.#quickestMs, tookMs);
    departure.latenessMs = Math.min(mostLatenessMs, tookMs - this.#quickestMs);
  }
}
