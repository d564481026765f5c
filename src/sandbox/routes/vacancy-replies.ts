import type { VacancyDetail, VacancyItem } from '../../hh/wire.js';
import { describeVacancy } from '../market/description.js';
import type { SandboxEmployer, SandboxVacancy } from '../market/vacancy.js';
import { formatTime } from '../moscow-time.js';
import { AREAS } from '../reference/areas.js';
import { EXPERIENCE, SALARY_MODES, VACANCY_TYPES, WORK_FORMATS } from '../reference/dictionaries.js';
import { ROLE_NAMES } from '../reference/roles.js';

type WithExtras<Known> = Known & Record<string, unknown>;

const CONTACTS = { name: 'Отдел подбора персонала', email: 'jobs@employer.invalid', phones: [] };

/** Every link points at the sandbox, so that an invented id never leads to a real page. */
export function employerReply({ id, name }: SandboxEmployer, origin: string): WithExtras<{ name: string }> {
  if (id === null) return { name, trusted: true };
  return {
    id,
    name,
    trusted: true,
    url: `${origin}/employers/${id}`,
    alternate_url: `${origin}/employer/${id}`,
    vacancies_url: `${origin}/vacancies?employer_id=${id}`,
    logo_urls: null,
  };
}

export function areaReply(id: string, origin: string): { id: string; name: string; url: string } {
  return { id, name: AREAS.get(id)?.name ?? id, url: `${origin}/areas/${id}` };
}

function commonFields(vacancy: SandboxVacancy, origin: string): WithExtras<Omit<VacancyItem, 'url'>> {
  const { id, salary, experience, roleId } = vacancy;
  // The legacy salary repeats the raw amounts whatever their unit.
  const amounts = salary && { from: salary.from, to: salary.to, currency: salary.currency, gross: salary.gross };
  const publishedAt = formatTime(vacancy.publishedAtMs);
  return {
    id,
    name: vacancy.title,
    area: areaReply(vacancy.areaId, origin),
    employer: employerReply(vacancy.employer, origin),
    experience: { id: experience, name: EXPERIENCE[experience] },
    professional_roles: [{ id: roleId, name: ROLE_NAMES.get(roleId) ?? roleId }],
    work_format: vacancy.workFormats.map((format) => ({ id: format, name: WORK_FORMATS[format] })),
    salary: amounts,
    salary_range: salary && { ...amounts, mode: { id: salary.mode, name: SALARY_MODES[salary.mode] }, frequency: null },
    published_at: publishedAt,
    created_at: publishedAt,
    type: { id: 'open', name: VACANCY_TYPES.open },
    archived: false,
    closed_for_applicants: false,
    alternate_url: `${origin}/vacancy/${id}`,
    apply_alternate_url: `${origin}/applicant/vacancy_response?vacancyId=${id}`,
    accept_incomplete_resumes: false,
    department: null,
    has_test: false,
    premium: false,
    relations: [],
    response_letter_required: false,
  };
}

export function itemReply(vacancy: SandboxVacancy, origin: string): WithExtras<VacancyItem> {
  return {
    ...commonFields(vacancy, origin),
    url: `${origin}/vacancies/${vacancy.id}`,
    snippet: { requirement: null, responsibility: null },
  };
}

export function detailReply(vacancy: SandboxVacancy, origin: string): WithExtras<VacancyDetail> {
  const type = vacancy.state === 'closed' ? 'closed' : 'open';
  return {
    ...commonFields(vacancy, origin),
    key_skills: vacancy.skills.map((name) => ({ name })),
    description: describeVacancy(vacancy),
    initial_created_at: formatTime(vacancy.firstPublishedAtMs ?? vacancy.publishedAtMs),
    type: { id: type, name: VACANCY_TYPES[type] },
    closed_for_applicants: type === 'closed',
    archived: vacancy.state === 'archived',
    contacts: Number(vacancy.id) % 5 === 0 ? CONTACTS : null,
    accept_handicapped: false,
    accept_kids: false,
    allow_messages: true,
    approved: true,
    billing_type: { id: 'standard', name: 'Стандарт' },
    driver_license_types: [],
    languages: [],
  };
}
