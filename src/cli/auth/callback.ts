import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { isLoopback } from '../../oauth/http.js';
import { ask } from '../prompt.js';
import { warn } from '../terminal.js';

const patienceMs = 15 * 60_000;

async function listen(host: string, port: number, handle: RequestListener, signal: AbortSignal): Promise<Server> {
  const server = createServer(handle).listen({ host, port, signal });
  await once(server, 'listening');
  return server;
}

/** Resolves, once it is listening, to a wait for the browser. A request of another login does not end the wait. */
async function fromBrowser(redirect: URL, state: string, signal: AbortSignal): Promise<{ arrival: Promise<string> }> {
  let arrive = (_: string): void => undefined;
  const arrival = new Promise<string>((resolve) => {
    arrive = resolve;
  });
  const handle: RequestListener = ({ url: target = '' }, response) => {
    const url = URL.canParse(target, redirect.href) ? new URL(target, redirect) : undefined;
    const answer = (status: number, text: string, then?: () => void): void =>
      void response
        .writeHead(status, {
          'content-type': 'text/plain; charset=utf-8',
          'cache-control': 'no-store',
          connection: 'close',
        })
        .end(text, then);
    if (url?.pathname !== redirect.pathname) answer(404, 'Not found.');
    else if (url.searchParams.get('state') === state)
      answer(200, 'You can close this tab and go back to the terminal.', () => arrive(target));
    else
      answer(400, 'This belongs to another login. Open the link that the terminal shows now.', () =>
        warn('Ignored a callback with the wrong state.'),
      );
  };
  const port = Number(redirect.port || 80);
  const isNamed = redirect.hostname === 'localhost';
  await listen(isNamed ? '127.0.0.1' : redirect.hostname.replace(/[[\]]/g, ''), port, handle, signal);
  // A browser may take `localhost` for either address, and not every computer has the second.
  if (isNamed) await listen('::1', port, handle, signal).catch(() => undefined);
  return { arrival };
}

async function pasted(isOnlyWay: boolean, signal: AbortSignal): Promise<string> {
  const line = await ask(
    `${isOnlyWay ? 'Then paste' : 'Waiting. If the browser is on another computer, paste'} the address that it ends on:`,
    signal,
    /\S/,
  );
  if (line !== undefined) return line;
  if (isOnlyWay) throw new Error('No address was pasted. Run hh-stats auth login again.');
  return new Promise(() => undefined);
}

/** The address that hh.ru sent the browser back to. `invite` is called when we are ready for it. */
export async function waitForCallback(
  redirectUri: string,
  state: string,
  invite: () => Promise<void>,
): Promise<string> {
  const redirect = new URL(redirectUri);
  const ending = new AbortController();
  const { signal } = ending;
  let timer: NodeJS.Timeout | undefined;
  try {
    const browser =
      redirect.protocol === 'http:' && isLoopback(redirect)
        ? await fromBrowser(redirect, state, signal).catch(
            (error: NodeJS.ErrnoException) => void warn(`Cannot listen on ${redirect.host} (${error.code}).`),
          )
        : undefined;
    await invite();
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(
        () => reject(new Error('Nobody came back from hh.ru in 15 minutes. Run hh-stats auth login again.')),
        patienceMs,
      );
    });
    return await Promise.race([pasted(!browser, signal), timeout, ...(browser ? [browser.arrival] : [])]);
  } finally {
    clearTimeout(timer);
    ending.abort();
  }
}
