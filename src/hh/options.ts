import { type Clock, systemClock } from './clock.js';
import type { HhError } from './errors.js';
import { version } from './version.js';

export const hosts = ['hh.ru', 'rabota.by', 'hh1.az', 'hh.uz', 'hh.kz', 'headhunter.ge', 'headhunter.kg'] as const;
export type Host = (typeof hosts)[number];

export interface TokenSource {
  get(): Promise<string | undefined>;
  /** Asked when hh.ru refuses a token. Resolves to true when `get` now gives a better one. */
  renew?(refused: string, error: HhError): Promise<boolean>;
}

export interface ClientOptions {
  token?: string | TokenSource;
  /** Plain HTTP is accepted on loopback only. */
  apiUrl?: string;
  userAgent?: string;
  /** The site whose view of the data is wanted. It does not restrict the region. */
  host?: Host;
  /** May be fractional. hh.ru's staff put its limit at 9. */
  requestsPerSecond?: number;
  timeoutMs?: number;
  fetch?: typeof fetch;
  clock?: Clock;
}

export interface ResolvedOptions extends Required<Omit<ClientOptions, 'token' | 'host'>> {
  token: TokenSource;
  host: Host | undefined;
}

export const defaultApiUrl = 'https://api.hh.ru';
export const defaultRequestsPerSecond = 8;

/** Returns the address with no trailing slash. Throws a `TypeError` that never repeats it, as it may hold a password. */
export function checkedBaseUrl(address: string, name: string): string {
  if (!URL.canParse(address)) throw new TypeError(`${name} is not a URL. It should look like ${defaultApiUrl}`);
  const url = new URL(address);
  const loopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && loopback)) {
    throw new TypeError(
      `${name} must start with https://. Plain HTTP would expose the token, so it works on loopback only.`,
    );
  }
  if (url.username || url.password || url.search) throw new TypeError(`${name} must hold no password and no query.`);
  return `${url.origin}${url.pathname}`.replace(/\/+$/, '');
}

export function resolveOptions(options: ClientOptions): ResolvedOptions {
  const { token, requestsPerSecond = defaultRequestsPerSecond } = options;
  if (!(requestsPerSecond > 0)) throw new TypeError('requestsPerSecond must be above zero.');
  return {
    token: typeof token === 'object' ? token : { get: async () => token },
    apiUrl: checkedBaseUrl(options.apiUrl ?? defaultApiUrl, 'apiUrl'),
    // hh.ru blacklists agents with placeholder e-mail addresses, so ours has none.
    userAgent: options.userAgent ?? `hh-skill-stats/${version}`,
    host: options.host,
    requestsPerSecond,
    timeoutMs: options.timeoutMs ?? 20_000,
    fetch: options.fetch ?? ((input, init) => fetch(input, init)),
    clock: options.clock ?? systemClock,
  };
}
