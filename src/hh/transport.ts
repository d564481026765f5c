import { abortable } from '../oauth/abortable.js';
import { isPrivate } from '../oauth/http.js';
import { CaptchaError, HhError } from './errors.js';
import { exchange, type Incoming } from './exchange.js';
import type { ResolvedOptions } from './options.js';
import { Pacer } from './pacer.js';
import { parseReply, type Reply } from './reply.js';
import { addressedTo, type Outgoing, prepare, type RequestOptions } from './request.js';
import { isRateRefusal, retryDelayMs } from './retry.js';

const mostRedirects = 5;

const isRead = (method: string): boolean => method === 'GET' || method === 'HEAD';

/** Only reads are redirected: a body may hold a secret. */
function redirectOf({ method, url }: Outgoing, { status, headers }: Incoming): URL | undefined {
  const { location } = headers;
  if (!isRead(method) || ![301, 302, 303, 307, 308].includes(status) || !location) return undefined;
  const target = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
  return target && isPrivate(target) && !target.username && !target.password ? target : undefined;
}

/** Sends requests at the allowed pace, and again for as long as that can help. */
export class Transport {
  readonly #options: ResolvedOptions;
  readonly #pacer: Pacer;
  #failingSinceMs: number | undefined;
  #everAnswered = false;
  #captcha: { solved: Promise<boolean>; settledAtMs?: number } | undefined;

  constructor(options: ResolvedOptions) {
    this.#options = options;
    this.#pacer = new Pacer(options.requestsPerSecond, options.clock);
  }

  async send<Body>(target: string, request: RequestOptions = {}): Promise<Reply<Body>> {
    const { token: source, clock, onWait } = this.#options;
    const { signal } = request;
    const effort = { failures: 0, spentMs: 0 };
    let renewed = false;
    for (;;) {
      const token = request.anonymous ? undefined : await abortable(source.get(), signal);
      const outgoing = prepare(target, request, token, this.#options);
      const departure = await this.#pacer.turn(signal);
      const { sentMs } = departure;
      try {
        const reply = await this.#follow<Body>(outgoing, signal);
        this.#pacer.window.answered(departure, clock.nowMs());
        this.#noteAnswer(sentMs);
        return reply;
      } catch (error) {
        signal?.throwIfAborted();
        if (error instanceof HhError) this.#pacer.window.answered(departure, clock.nowMs());
        if (error instanceof CaptchaError && (await abortable(this.#solve(error, sentMs), signal))) continue;
        if (token && !renewed && error instanceof HhError && error.authorized && error.isTokenDead) {
          renewed = true;
          if (await source.renew?.(token, error)) continue;
        }
        this.#noteFailure(error, sentMs);
        effort.failures++;
        effort.spentMs += clock.nowMs() - sentMs;
        const delayMs = retryDelayMs({
          ...effort,
          error,
          retries: request.retries ?? this.#options.retries,
          repeatable: request.repeatable ?? isRead(outgoing.method),
          outageMs: clock.nowMs() - (this.#failingSinceMs ?? clock.nowMs()),
          everAnswered: this.#everAnswered,
          random: this.#options.random(),
        });
        if (delayMs === undefined) throw error;
        // The limit is on our address, not on this request, so the others wait too.
        if (error instanceof HhError && error.retryAfterMs) this.#pacer.pause(error.retryAfterMs);
        onWait({ delayMs, error: error as Error });
        await clock.sleep(delayMs, signal);
      }
    }
  }

  async #follow<Body>(first: Outgoing, signal: AbortSignal | undefined): Promise<Reply<Body>> {
    let outgoing = first;
    for (let redirects = 0; ; redirects++) {
      const incoming = await exchange(outgoing, this.#options, signal);
      this.#everAnswered = true;
      const next = redirects < mostRedirects ? redirectOf(outgoing, incoming) : undefined;
      if (next === undefined) return parseReply(outgoing, incoming);
      outgoing = addressedTo(next, outgoing, this.#options);
      await this.#pacer.turn(signal);
    }
  }

  #noteAnswer(sentMs: number): void {
    this.#failingSinceMs = undefined;
    this.#pacer.rate.accepted(sentMs);
  }

  #noteFailure(error: unknown, sentMs: number): void {
    const nowMs = this.#options.clock.nowMs();
    if (isRateRefusal(error)) this.#pacer.rate.refused(sentMs, nowMs);
    if (error instanceof HhError && error.status === 404) this.#noteAnswer(sentMs);
    else this.#failingSinceMs ??= nowMs;
  }

  /** Asks once, however many requests were in flight when the captcha came. */
  #solve(error: CaptchaError, sentMs: number): Promise<boolean> {
    if (this.#captcha && sentMs <= (this.#captcha.settledAtMs ?? Number.POSITIVE_INFINITY)) return this.#captcha.solved;
    const captcha: { solved: Promise<boolean>; settledAtMs?: number } = {
      solved: this.#options.onCaptcha(error).finally(() => {
        captcha.settledAtMs = this.#options.clock.nowMs();
        this.#failingSinceMs = undefined;
      }),
    };
    this.#captcha = captcha;
    this.#pacer.holdUntil(captcha.solved);
    return captcha.solved;
  }
}
