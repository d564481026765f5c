import { type ClientOptions, resolveOptions } from './options.js';
import type { Reply } from './reply.js';
import type { Query, RequestOptions } from './request.js';
import { Transport } from './transport.js';
import type { Area, Dictionaries, IdName, Page, ProfessionalRoles, VacancyDetail, VacancyItem } from './wire.js';

export interface CallOptions {
  signal?: AbortSignal;
}

export interface HhClient {
  readonly requestsPerSecond: number;
  vacancies: {
    /** One page of a search. */
    page(query: Query, options?: CallOptions): Promise<Page<VacancyItem>>;
    get(id: string, options?: CallOptions): Promise<VacancyDetail>;
  };
  employers: { page(query: Query, options?: CallOptions): Promise<Page<IdName>> };
  areas: { list(options?: CallOptions): Promise<Area[]> };
  roles: { list(options?: CallOptions): Promise<ProfessionalRoles> };
  dictionaries: { get(options?: CallOptions): Promise<Dictionaries> };
  /** Any call, to a path or to a URL from a reply, with the reply's status and headers. */
  send<Body = unknown>(path: string, options?: RequestOptions): Promise<Reply<Body>>;
}

export function createClient(options: ClientOptions = {}): HhClient {
  const resolved = resolveOptions(options);
  const transport = new Transport(resolved);
  const get = async <Body>(path: string, request?: RequestOptions): Promise<Body> =>
    (await transport.send<Body>(path, request)).body;
  return {
    requestsPerSecond: resolved.requestsPerSecond,
    vacancies: {
      page: (query, call) => get('/vacancies', { query, ...call }),
      get: (id, call) => get(`/vacancies/${encodeURIComponent(id)}`, call),
    },
    employers: { page: (query, call) => get('/employers', { query, ...call }) },
    areas: { list: (call) => get('/areas', { anonymous: true, ...call }) },
    roles: { list: (call) => get('/professional_roles', { anonymous: true, ...call }) },
    dictionaries: { get: (call) => get('/dictionaries', { anonymous: true, ...call }) },
    send: (path, request) => transport.send(path, request),
  };
}
