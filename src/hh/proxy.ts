import { isLoopback } from './address.js';

type Variables = Readonly<Record<string, string | undefined>>;

/** As in curl, the lower-case name wins and the scheme may be left out. */
function proxyAddress(variables: Variables, name: string): URL | undefined {
  const value = (variables[name.toLowerCase()] || variables[name])?.trim();
  if (!value) return undefined;
  const address = value.includes('://') ? value : `http://${value}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  // The value is not repeated, as it may hold a password.
  throw new ProxyError(
    `${name} is not the address of an HTTP proxy. Set it to one like http://proxy:3128, or unset it.`,
  );
}

export class ProxyError extends Error {
  override readonly name = 'ProxyError';
}

async function throughProxy(proxy: URL, noProxy: string): Promise<typeof fetch> {
  const undici = await import('undici');
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy: proxy.href, httpsProxy: proxy.href, noProxy });
  return (input, init) => undici.fetch(input as URL, { ...(init as object), dispatcher }) as Promise<Response>;
}

/** A fetch that honours HTTPS_PROXY and NO_PROXY, which Node's own ignores. */
export function fetchFor(variables: Variables): typeof fetch {
  const byName = new Map<string, Promise<typeof fetch>>();
  return async (input, init) => {
    const secure = String(input).startsWith('https:');
    const name = secure ? 'HTTPS_PROXY' : 'HTTP_PROXY';
    const proxy = proxyAddress(variables, name);
    // Plain HTTP carries the token in the clear, so it never leaves this computer.
    if (proxy === undefined || !(secure || isLoopback(proxy))) return fetch(input, init);
    const proxied = byName.get(name) ?? throughProxy(proxy, variables.no_proxy ?? variables.NO_PROXY ?? '');
    byName.set(name, proxied);
    return (await proxied)(input, init);
  };
}
