import type { Area } from '../../hh/wire.js';
import { readVacancies } from '../../read/read.js';
import type { Rates } from '../../vacancy/salary.js';
import type { Variables } from '../environment.js';
import type { Flags } from '../flags.js';
import { counted, say, warn } from '../terminal.js';
import type { VacancySource } from './source.js';

const ratesTimeoutMs = 2500;

async function fetchRates(flags: Flags, variables: Variables): Promise<Rates> {
  const { reference } = (await import('../service.js')).openService(flags, variables);
  return (await import('../rates.js')).loadRates(reference, AbortSignal.timeout(ratesTimeoutMs));
}

export function fileSource(paths: string[], flags: Flags, variables: Variables): VacancySource {
  say(
    `Reading ${paths.length === 1 ? paths[0] : counted(paths.length, 'file')}; the search flags do not apply to files.`,
  );
  return {
    batches: readVacancies(paths, { onNote: warn }),
    loadRates: () => fetchRates(flags, variables),
    async loadAreas(): Promise<Area[] | undefined> {
      const { reference } = (await import('../service.js')).openService(flags, variables);
      return reference.areas({ signal: AbortSignal.timeout(ratesTimeoutMs), retries: 1 }).catch(() => undefined);
    },
    about: { source: { kind: 'files', files: paths } },
  };
}
