import { hh } from '../oauth/providers/russian.js';
import { TokenKeeper, type TokenStore } from '../oauth/v2/keeper.js';
import type { OAuth2Options, OAuth2Token } from '../oauth/v2/provider.js';
import type { OAuth2Service } from '../oauth/v2/service.js';
import { exchange } from './exchange.js';
import { type ClientOptions, resolveOptions, type TokenSource } from './options.js';

type Reaching = Pick<ClientOptions, 'apiUrl' | 'userAgent' | 'fetch' | 'proxyVariables' | 'timeoutMs'>;

/** hh.ru's preset, reached as the client reaches the API: with its User-Agent, and through its proxy. */
export async function hhOAuth(
  application: OAuth2Options,
  reaching: Reaching,
  authUrl?: string,
): Promise<OAuth2Service> {
  const options = resolveOptions(reaching);
  const tokenUrl = `${options.apiUrl}/token`;
  const send: typeof fetch = async (url, { method = 'GET', headers, body, signal } = {}) => {
    const all = { ...(headers as Record<string, string>), 'user-agent': options.userAgent };
    const reply = await exchange(
      { method, url: new URL(String(url)), headers: all, body: body?.toString(), secrets: [] },
      options,
      signal ?? undefined,
    );
    return new Response(reply.text || null, { status: reply.status, headers: reply.headers as Record<string, string> });
  };
  const authorizationUrl = authUrl ? `${authUrl}/oauth/authorize` : hh.authorizationUrl;
  const { createOAuth2 } = await import('../oauth/v2/service.js');
  return createOAuth2({ ...hh, authorizationUrl, tokenUrl, revocationUrl: tokenUrl }, { ...application, fetch: send });
}

/** A client's `token` from a stored login. It is refreshed only when hh.ru says it has expired, once, and saved before use. */
export function userLogin(store: TokenStore, reaching: Reaching = {}): TokenSource {
  const keeper = TokenKeeper.of(store);
  // hh.ru's refresh names no client.
  const refresh = async (token: OAuth2Token): Promise<OAuth2Token> =>
    (await hhOAuth({ clientId: '-' }, reaching)).refresh(token);
  return {
    get: async () => (await keeper.current()).accessToken,
    async renew(refused, error): Promise<boolean> {
      const token = await keeper.current();
      const canRefresh = token.refreshToken && error.has('oauth', 'token_expired');
      return (canRefresh ? await keeper.renew(refused, refresh) : token).accessToken !== refused;
    },
  };
}
