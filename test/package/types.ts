// Compiled by docs.test.ts. Each expected error is a wrong use that the types must refuse.
import type { HhClient, KnownError } from 'hh-skill-stats/client';

export function narrows(item: KnownError, client: HhClient): unknown[] {
  return [
    item.type === 'vacancies' && item.value === 'duplicate' && 'found' in item && item.found,
    item.type === 'manager_accounts' && item.allowed_accounts?.[0]?.employer.name,
    // @ts-expect-error
    item.type === 'oauth' && item.value === 'duplicate',
    // @ts-expect-error
    item.type === 'managers' && item.reason === 'is_empty',
    // @ts-expect-error
    item.type === 'oauth' && item.allowed_accounts,
    // @ts-expect-error
    item.type === 'oath',
    // @ts-expect-error
    client.vacancies.search({ txt: 'Go' }),
  ];
}
