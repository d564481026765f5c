import type { Area, Dictionaries, ProfessionalRoles } from '../hh/wire.js';
import type { Rates } from '../vacancy/salary.js';

/** hh.ru's reference lists, from wherever the caller keeps them. */
export interface Reference {
  areas(): Promise<Area[]>;
  roles(): Promise<ProfessionalRoles>;
}

export function ratesOf(dictionaries: Pick<Dictionaries, 'currency'>): Rates {
  return Object.fromEntries(dictionaries.currency.map(({ code, rate }) => [code, rate]));
}
