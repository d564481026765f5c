import type { Currency, Dictionaries, IdName } from '../../hh/wire.js';

/** Units of each currency for one rouble, so roubles = amount / rate. Invented, but of the right size. */
export const CURRENCY_RATES = {
  AZN: 0.021,
  BYR: 0.037,
  EUR: 0.011,
  GEL: 0.034,
  KGS: 1.09,
  KZT: 6.25,
  RUR: 1,
  UAH: 0.52,
  USD: 0.0125,
  UZS: 150,
} as const;
export type CurrencyCode = keyof typeof CURRENCY_RATES;

export const EXPERIENCE = {
  noExperience: 'Нет опыта',
  between1And3: 'От 1 года до 3 лет',
  between3And6: 'От 3 до 6 лет',
  moreThan6: 'Более 6 лет',
};
export const WORK_FORMATS = {
  ON_SITE: 'На месте работодателя',
  REMOTE: 'Удалённо',
  HYBRID: 'Гибрид',
  FIELD_WORK: 'Разъездной',
};
export const SALARY_MODES = {
  MONTH: 'За месяц',
  SHIFT: 'За смену',
  HOUR: 'За час',
  FLY_IN_FLY_OUT: 'За вахту',
  SERVICE: 'За услугу',
};
export const VACANCY_TYPES = { open: 'Открытая', closed: 'Закрытая' };
export const SEARCH_FIELDS = {
  name: 'в названии вакансии',
  company_name: 'в названии компании',
  description: 'в описании вакансии',
};
export const SEARCH_ORDERS = {
  publication_time: 'по дате',
  salary_desc: 'по убыванию дохода',
  salary_asc: 'по возрастанию дохода',
  relevance: 'по соответствию',
};

const CURRENCIES: [CurrencyCode, string, string][] = [
  ['AZN', '₼', 'Манаты'],
  ['BYR', 'Br', 'Белорусские рубли'],
  ['EUR', '€', 'Евро'],
  ['GEL', '₾', 'Грузинский лари'],
  ['KGS', 'сом', 'Кыргызский сом'],
  ['KZT', '₸', 'Тенге'],
  ['RUR', '₽', 'Рубли'],
  ['UAH', '₴', 'Гривны'],
  ['USD', '$', 'Доллары'],
  ['UZS', "so'm", 'Узбекский сум'],
];

function entries(names: Record<string, string>): IdName[] {
  return Object.entries(names).map(([id, name]) => ({ id, name }));
}

/** hh.ru's spec requires these lists, and no vacancy here uses them. */
const UNUSED = `applicant_comment_access_type applicant_comments_order applicant_negotiation_status
  business_trip_readiness driver_license_types education_level employer_active_vacancies_order
  employer_archived_vacancies_order employer_relation employer_type employment gender inclusiveness_types
  job_search_statuses_applicant job_search_statuses_employer language_level messaging_status negotiations_order
  negotiations_participant_type negotiations_state phone_call_status preferred_contact_type relocation_type
  resume_access_type resume_contacts_site_type resume_employment_form resume_hidden_fields resume_moderation_note
  resume_status resume_work_format schedule setka_access_type travel_time vacancy_billing_type vacancy_cluster
  vacancy_label vacancy_not_prolonged_reason vacancy_relation vacancy_search_employment_form working_days
  working_time_intervals working_time_modes`.split(/\s+/);

export const DICTIONARIES: Dictionaries = {
  ...Object.fromEntries(UNUSED.map((name) => [name, []])),
  currency: CURRENCIES.map(
    ([code, abbr, name]): Currency => ({
      code,
      abbr,
      name,
      rate: CURRENCY_RATES[code],
      default: code === 'RUR',
      in_use: ['RUR', 'USD', 'EUR'].includes(code),
    }),
  ),
  experience: entries(EXPERIENCE),
  work_format: entries(WORK_FORMATS),
  salary_range_mode: entries(SALARY_MODES),
  vacancy_type: entries(VACANCY_TYPES),
  vacancy_search_fields: entries(SEARCH_FIELDS),
  vacancy_search_order: entries(SEARCH_ORDERS),
};
