import { ConnectionError, type ErrorItem, HhError } from './errors.js';
import type { ResolvedOptions } from './options.js';
import { Pacer } from './pacer.js';

type QueryValue = string | number | boolean;
export type Query = Readonly<Record<string, QueryValue | readonly QueryValue[] | undefined>>;

export interface RequestOptions {
  method?: string;
  query?: Query;
  form?: Query;
  headers?: Readonly<Record<string, string>>;
  /** Send no token. The reference lists need none. */
  anonymous?: boolean;
  signal?: AbortSignal;
}

export interface Reply<Body> {
  status: number;
  headers: Headers;
  body: Body;
}

/** Lists go as repeated keys: hh.ru refuses comma-joined ones. */
function encode(query: Query): URLSearchParams {
  const parameters = new URLSearchParams();
  for (const [key, value] of Object.entries(query)) {
    for (const item of [value ?? []].flat()) parameters.append(key, String(item));
  }
  return parameters;
}

function parseReply(request: string, response: Response, text: string, authorized: boolean): unknown {
  if (response.status === 204 || response.status === 304) return undefined;
  let body: { errors?: ErrorItem[]; error?: string; error_description?: string; request_id?: string } | undefined;
  try {
    body = JSON.parse(text);
  } catch {
    body = undefined;
  }
  if (response.ok && body && !body.errors) return body;
  const errors = body?.errors ?? (body?.error ? [{ type: body.error, value: body.error_description }] : []);
  const requestId = body?.request_id ?? response.headers.get('x-request-id') ?? undefined;
  throw new HhError(request, { status: response.status, errors, requestId, authorized });
}

export class Transport {
  readonly #options: ResolvedOptions;
  readonly #pacer: Pacer;

  constructor(options: ResolvedOptions) {
    this.#options = options;
    this.#pacer = new Pacer(options.requestsPerSecond, options.clock);
  }

  async send<Body>(path: string, request: RequestOptions = {}): Promise<Reply<Body>> {
    const source = this.#options.token;
    const token = request.anonymous ? undefined : await source.get();
    try {
      return await this.#attempt(path, request, token);
    } catch (error) {
      if (!(token && error instanceof HhError && error.has('oauth') && (await source.renew?.(token, error))))
        throw error;
      return this.#attempt(path, request, await source.get());
    }
  }

  async #attempt<Body>(path: string, request: RequestOptions, token: string | undefined): Promise<Reply<Body>> {
    const { apiUrl, userAgent, host, timeoutMs, fetch } = this.#options;
    const { method = 'GET', signal } = request;
    const url = new URL(apiUrl + path);
    url.search = encode({ host, ...request.query }).toString();
    await this.#pacer.turn(signal);
    const timeout = AbortSignal.timeout(timeoutMs);
    let response: Response;
    let text: string;
    try {
      response = await fetch(url, {
        method,
        headers: { 'user-agent': userAgent, ...(token && { authorization: `Bearer ${token}` }), ...request.headers },
        body: request.form && encode(request.form),
        signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
      });
      text = await response.text();
    } catch (error) {
      signal?.throwIfAborted();
      const cause = timeout.aborted ? 'timed out' : ((error as { cause?: { code?: string } }).cause?.code ?? 'failed');
      throw new ConnectionError(`No answer from ${url.origin} (${cause})`);
    }
    const body = parseReply(`${method} ${path}`, response, text, Boolean(token)) as Body;
    return { status: response.status, headers: response.headers, body };
  }
}
