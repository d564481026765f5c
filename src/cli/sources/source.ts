import type { Area } from '../../hh/wire.js';
import type { Report } from '../../stats/report.js';
import type { Rates } from '../../vacancy/salary.js';
import type { VacancyBatches } from '../../vacancy/vacancy.js';

/** Vacancies, and what the report should say of where they came from. */
export interface VacancySource {
  batches: VacancyBatches;
  /** Called once, when the first foreign currency turns up. */
  loadRates(): Promise<Rates>;
  loadAreas(): Promise<Area[] | undefined>;
  about: Pick<Report, 'source' | 'search' | 'collection'>;
}
