import { ConnectionError, HhError } from './errors.js';
import type { ReplyHeaders } from './sender.js';

export interface Attempt {
  error: unknown;
  /** Failures of this request, this one included. */
  failures: number;
  retries: number;
  /** Whether sending it twice does no harm. */
  repeatable: boolean;
  /** Time that this request's attempts have taken, waits left out. */
  spentMs: number;
  /** For how long every request has failed. */
  outageMs: number;
  everAnswered: boolean;
  /** From 0 to 1. */
  random: number;
}

const firstDelayMs = 100;
const longestDelayMs = 8000;
const longestRetryAfterMs = 300_000;
const longestOutageMs = 30_000;
const longestSpentMs = 60_000;
const retriesNeverConnected = 3;

/** Above its limit hh.ru sends a bare 400, not 429: https://github.com/hhru/api/issues/751 */
export function isRateRefusal(error: unknown): boolean {
  if (!(error instanceof HhError)) return false;
  // A 429 also reports the day's quota of resume views, which no wait of ours outlasts.
  if (error.status === 429) return !error.has('resumes');
  return error.errors.length > 0 && error.errors.every(({ type, value }) => type === 'bad_request' && !value);
}

function isPassing(error: unknown): boolean {
  if (error instanceof ConnectionError || isRateRefusal(error)) return true;
  if (!(error instanceof HhError)) return false;
  if (error.status >= 500 || error.status === 408) return true;
  if (error.has('service_unavailable') || error.has('bad_gateway') || error.has('internal_server_error')) return true;
  // Cut-off JSON, or a page from the filter that stands in front of hh.ru.
  return error.errors.length === 0 && (error.status < 300 || error.status === 403);
}

/** How long to wait before the next attempt; undefined to give up. */
export function retryDelayMs(attempt: Attempt): number | undefined {
  const { error, failures } = attempt;
  const neverSent = error instanceof ConnectionError && !error.maybeSent;
  const retryAfterMs = (error instanceof HhError && error.retryAfterMs) || 0;
  if (failures > attempt.retries || !isPassing(error)) return undefined;
  // The write may have happened.
  if (!attempt.repeatable && !neverSent && !(isRateRefusal(error) && [400, 429].includes((error as HhError).status)))
    return undefined;
  // A wrong address or no network at all: waiting would only delay the message.
  if (neverSent && !attempt.everAnswered && failures > retriesNeverConnected) return undefined;
  // Better to stop and go on later than to sit silent.
  if (retryAfterMs > longestRetryAfterMs) return undefined;
  if (attempt.spentMs > longestSpentMs || (attempt.outageMs > longestOutageMs && failures > 1)) return undefined;
  const backoffMs = Math.min(longestDelayMs, firstDelayMs * 2 ** (failures - 1));
  return Math.max(retryAfterMs, (backoffMs * (1 + attempt.random)) / 2);
}

/** `Retry-After` is seconds or a date: https://www.rfc-editor.org/rfc/rfc9110#section-10.2.3 */
export function retryAfterMsOf(headers: ReplyHeaders): number | undefined {
  const value = headers['retry-after']?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  // Against the server's own clock, since ours may be off.
  const delayMs = Date.parse(value) - (Date.parse(headers.date ?? '') || Date.now());
  return delayMs > 0 ? delayMs : undefined;
}
