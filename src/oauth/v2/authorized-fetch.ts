import { abortable } from '../abortable.js';
import { OAuthError } from '../error.js';
import { type Draft, draftOf, sendDraft } from '../http.js';
import { readReply } from '../reply.js';
import type { Connection } from './connection.js';
import { TokenKeeper, type TokenStore } from './keeper.js';
import { canRefresh, refresh } from './lifecycle.js';
import type { OAuth2Token } from './provider.js';

const earlyMs = 60_000;

/** https://www.rfc-editor.org/rfc/rfc6750#section-2 */
function signed({ provider, options }: Connection, draft: Draft, { accessToken }: OAuth2Token): Draft {
  const { bearer = { header: 'authorization', prefix: 'Bearer ' } } = provider;
  // `Headers` would quote it in its own error.
  if (!/^[ -~]+$/.test(accessToken))
    throw new OAuthError({
      code: 'login_required',
      description: 'The token is empty or holds a character outside ASCII',
    });
  const [url, headers] = [new URL(draft.url), new Headers(draft.headers)];
  const params = new URLSearchParams(`${url.search}&${draft.form}`);
  const added = new URLSearchParams(provider.sign?.({ params, accessToken, clientSecret: options.clientSecret ?? '' }));
  if ('query' in bearer) added.set(bearer.query, accessToken);
  else headers.set(bearer.header, (bearer.prefix ?? '') + accessToken);
  url.search = [url.search.slice(1), added.toString()].filter(Boolean).join('&');
  // On a redirect to another site, fetch drops `Authorization`, and no other header.
  const mayLeak = 'header' in bearer && bearer.header.toLowerCase() !== 'authorization';
  return { ...draft, url, headers, init: mayLeak ? { ...draft.init, redirect: 'manual' } : draft.init };
}

async function saysExpired({ provider }: Connection, response: Response): Promise<boolean> {
  if (!provider.isExpired || response.ok) return response.status === 401;
  const reply = await readReply(response.clone()).catch(() => undefined);
  return provider.isExpired(response.status, reply?.body ?? {});
}

/** A short-lived token is renewed halfway, or it would be due from the start. */
function isDue({ expiresAtMs, receivedAtMs = 0 }: OAuth2Token, nowMs: number): boolean {
  return expiresAtMs !== undefined && nowMs >= expiresAtMs - Math.min(earlyMs, (expiresAtMs - receivedAtMs) / 2);
}

export function authorizedFetch(
  connection: Connection,
  store: TokenStore,
  renew?: () => Promise<OAuth2Token>,
): typeof fetch {
  const keeper = TokenKeeper.of(store);
  const { refresh: policy = 'early' } = connection.provider;
  const isRenewable = (token: OAuth2Token): boolean => renew !== undefined || canRefresh(connection, token);
  const renewed = ({ accessToken }: OAuth2Token): Promise<OAuth2Token> =>
    keeper.renew(accessToken, renew ?? ((token): Promise<OAuth2Token> => refresh(connection, token, {})));

  async function ready(): Promise<OAuth2Token> {
    const token = await keeper.current();
    if (policy !== 'early' || !isRenewable(token) || !isDue(token, connection.now())) return token;
    return renewed(token).catch((error: unknown) => {
      if (error instanceof OAuthError && connection.now() < (token.expiresAtMs ?? 0)) return token;
      throw error;
    });
  }

  return async (input, init) => {
    const draft = await draftOf(input, init);
    const token = await abortable(ready(), draft.init.signal);
    const response = await sendDraft(signed(connection, draft, token), connection.options);
    if (!isRenewable(token) || !(await saysExpired(connection, response))) return response;
    void response.body?.cancel().catch(() => undefined);
    return sendDraft(signed(connection, draft, await abortable(renewed(token), draft.init.signal)), connection.options);
  };
}
