import { isPrivate } from '../oauth/http.js';

export const defaultApiUrl = 'https://api.hh.ru';
export const defaultAuthUrl = 'https://hh.ru';

/** Returns the address with no trailing slash. Throws a `TypeError` that never repeats it, as it may hold a password. */
export function checkedBaseUrl(address: string, name: string): string {
  if (!URL.canParse(address)) throw new TypeError(`${name} is not a URL. It should look like ${defaultApiUrl}`);
  const url = new URL(address);
  if (!isPrivate(url)) {
    throw new TypeError(
      `${name} must start with https://. Plain HTTP would expose the token, so it works on loopback only.`,
    );
  }
  if (url.username || url.password || url.search) throw new TypeError(`${name} must hold no password and no query.`);
  return `${url.origin}${url.pathname}`.replace(/\/+$/, '');
}
