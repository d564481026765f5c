import type { HhClient } from '../../hh/client.js';
import type { Named } from '../../vacancy/vacancy.js';
import { UsageError } from '../errors.js';
import { chooseOne, isId, nameKey } from './names.js';

/** Without a client, a name is left with no id. */
export async function resolveEmployer(text: string, client: HhClient | undefined): Promise<Named> {
  if (isId(text)) return { id: text, name: text };
  if (client === undefined) return { name: text };
  const { items } = await client.employers.page({ text, only_with_vacancies: true, per_page: 100 });
  const exact = items.filter(({ name }) => nameKey(name) === nameKey(text));
  const matches = exact.length > 0 ? exact : items;
  const [only] = matches;
  if (only === undefined) {
    throw new UsageError(`No employer called "${text}" has open vacancies. Give its id, from hh.ru/employer/ID.`);
  }
  if (matches.length === 1) return { id: only.id, name: only.name };
  const candidates = matches.map(({ id, name }) => ({ id, label: name }));
  throw chooseOne(`"${text}" fits several employers. Give --employer the ids of those you mean:`, candidates);
}
