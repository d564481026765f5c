export { type Application, requestApplicationToken } from './application-token.js';
export { type CallOptions, createClient, type HhClient } from './client.js';
export { CaptchaError, ConnectionError, type ErrorItem, HhError } from './errors.js';
export type { ClientOptions, Host, TokenSource, Wait } from './options.js';
export type { Reply } from './reply.js';
export type { Query, RequestOptions } from './request.js';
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
