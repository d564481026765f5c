import { text } from 'node:stream/consumers';
import { serve } from '../support/command.js';

/**
 * A loopback server that stands in for every address. `answer` takes the request, with the URL that it was meant for,
 * and gives `[body, status, headers]`.
 */
export async function standIn(answer) {
  const requests = [];
  const url = await serve(async (incoming, response) => {
    const { method, headers } = incoming;
    const body = await text(incoming);
    const request = {
      method,
      headers,
      body,
      url: new URL(decodeURIComponent(incoming.url.slice(1))),
      form: Object.fromEntries(new URLSearchParams(body)),
    };
    requests.push(request);
    const [content, status = 200, more = {}] = await answer(request);
    response.writeHead(status, more).end(typeof content === 'string' ? content : JSON.stringify(content));
  });
  return { requests, url, fetch: (address, init) => fetch(`${url}/${encodeURIComponent(address)}`, init) };
}

export const client = { clientId: 'a-b.c', clientSecret: 'the secret/+', redirectUri: 'https://app.test/back' };
export const custom = { authorizationUrl: 'https://id.test/authorize', tokenUrl: 'https://id.test/token' };
export const bearer = { access_token: 'access-1', token_type: 'bearer' };

export async function logIn(service, more = '') {
  const login = await service.authorize();
  return { login, token: await service.exchange(`/back?code=the-code&state=${login.state}${more}`, login) };
}
