import type { SearchSummary } from '../../vacancy/search.js';

/** The report's search on hh.ru's site, narrowed to one skill. The site takes the API's parameters. */
export function searchLink(skill: string, search: SearchSummary = {}): string {
  const phrase = `"${skill.replaceAll('"', ' ').trim()}"`;
  const parameters = new URLSearchParams({ text: search.query ? `(${search.query}) AND ${phrase}` : phrase });
  const lists = {
    area: search.areas?.map(({ id }) => id),
    professional_role: search.roles?.map(({ id }) => id),
    employer_id: search.employers?.map(({ id }) => id),
    experience: search.experience,
    work_format: search.workFormats,
    excluded_text: [search.exclude?.join()],
  };
  for (const [name, values = []] of Object.entries(lists))
    for (const value of values) if (value) parameters.append(name, value);
  return `https://${search.host ?? 'hh.ru'}/search/vacancy?${parameters}`;
}
