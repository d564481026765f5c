import { ratesOf } from '../collect/reference.js';
import type { Rates } from '../vacancy/salary.js';
import type { ReferenceLists } from './reference.js';
import { warn } from './terminal.js';

/** Today's rates, else the cached ones with their date, else none. */
export async function loadRates(reference: ReferenceLists, signal?: AbortSignal): Promise<Rates> {
  const dictionaries = await reference.dictionaries({ signal, retries: 1 }).catch(() => undefined);
  if (!Array.isArray(dictionaries?.body.currency)) {
    warn('No currency rates are at hand, so salaries in other currencies are left out.');
    return {};
  }
  if (!dictionaries.current) warn(`Using the currency rates cached on ${dictionaries.checkedAt.slice(0, 10)}.`);
  return ratesOf(dictionaries.body);
}
