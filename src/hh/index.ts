export { type Application, requestApplicationToken } from './application-token.js';
export { type CallOptions, createClient, type HhClient } from './client.js';
export { ConnectionError, type ErrorItem, HhError } from './errors.js';
export type { ClientOptions, Host, TokenSource } from './options.js';
export type { Query, Reply, RequestOptions } from './transport.js';
export type {
  Area,
  Currency,
  Dictionaries,
  IdName,
  Page,
  ProfessionalRoles,
  Role,
  RoleCategory,
  VacancyDetail,
  VacancyItem,
} from './wire.js';
