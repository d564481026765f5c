import type { SandboxVacancy } from '../market/vacancy.js';
import { AREAS } from '../reference/areas.js';
import { EXPERIENCE } from '../reference/dictionaries.js';
import { ROLE_NAMES } from '../reference/roles.js';

const FACETS = [
  { id: 'area', name: 'Регион', field: 'areaId', names: new Map([...AREAS].map(([id, { name }]) => [id, name])) },
  { id: 'experience', name: 'Опыт работы', field: 'experience', names: new Map(Object.entries(EXPERIENCE)) },
  { id: 'professional_role', name: 'Специализации', field: 'roleId', names: ROLE_NAMES },
] as const;

/** As on hh.ru, a facet's items have no id: it is only in the URL. */
export function clustersOf(found: SandboxVacancy[], searchUrl: URL): object[] {
  return FACETS.map(({ id, name, field, names }) => {
    const counts = new Map<string, number>();
    for (const vacancy of found) counts.set(vacancy[field], (counts.get(vacancy[field]) ?? 0) + 1);
    const items = [...counts]
      .sort((a, b) => b[1] - a[1])
      .map(([value, count]) => {
        const url = new URL(searchUrl);
        url.searchParams.set(id, value);
        return { name: names.get(value) ?? value, count, url: url.href };
      });
    return { id, name, items };
  });
}
