import { CaptchaError, ConnectionError, HhError } from '../hh/errors.js';
import { isRateRefusal } from '../hh/retry.js';
import { Interruption, UsageError } from './errors.js';
import { duration } from './progress.js';
import { say } from './terminal.js';
import { captchaRequest } from './waiting.js';

const withoutToken = `These work without a token:
  hh-stats demo       try everything on invented data
  hh-stats -i FILE    analyse vacancies that you already have`;

export const tokenNeeded = `hh.ru needs a token to search vacancies.
To get one, register an application at https://dev.hh.ru/admin (approval takes up to 15 working days).
Then set HH_ACCESS_TOKEN, or HH_CLIENT_ID and HH_CLIENT_SECRET.
${withoutToken}`;

function remedy(error: unknown): string {
  if (error instanceof ConnectionError) return 'Check your connection and HTTPS_PROXY, then try again.';
  if (error instanceof CaptchaError) return `${captchaRequest(error)}\nThen run the same command.`;
  if (!(error instanceof HhError)) return '';
  if (error.retryAfterMs) return `hh.ru asks for a pause. Try again in ${duration(error.retryAfterMs / 1000)}.`;
  if (isRateRefusal(error)) return 'hh.ru is limiting the rate of requests. Try again later, with a lower -F.';
  if (error.has('forbidden', 'app token refresh too early')) {
    return 'hh.ru issues one application token in five minutes. Wait, or copy the current one from https://dev.hh.ru/admin into HH_ACCESS_TOKEN.';
  }
  if (error.has('invalid_client') || error.has('invalid_request')) {
    return 'Check HH_CLIENT_ID and HH_CLIENT_SECRET against https://dev.hh.ru/admin.';
  }
  if (error.has('oauth') || error.status === 401)
    return 'The token no longer works. Copy the current token from https://dev.hh.ru/admin into HH_ACCESS_TOKEN.';
  if (error.has('bad_user_agent')) return 'Unset HH_USER_AGENT, or give it your own name and a real e-mail address.';
  if (error.has('bad_argument')) return 'Check that part of the search; --dry-run shows what is sent.';
  return error.has('forbidden') && !error.authorized ? tokenNeeded : 'Try again later.';
}

/** Says what went wrong and what to do next. Returns the exit code. */
export function reportFailure(error: unknown): number {
  const message = error instanceof Error ? error.message : String(error);
  say(error instanceof Interruption ? message : `error: ${message}\n${remedy(error)}`.trimEnd());
  if (process.env.HH_STATS_DEBUG && error instanceof Error) say(error.stack ?? '');
  return error instanceof UsageError ? 2 : 1;
}
