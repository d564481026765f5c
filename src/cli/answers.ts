import type { Comparison, Difference, Learning, Report } from '../stats/report.js';
import { counted, figure, say, warn } from './terminal.js';

const shown = 5;

const differenceNames: Record<Difference, string> = {
  source: 'the source of vacancies',
  areas: 'areas',
  roles: 'roles',
  query: 'the query',
  queryFields: 'where the query looks',
  exclude: 'excluded words',
  experience: 'experience',
  workFormats: 'work formats',
  employers: 'employers',
  salaryRequired: '-r',
  host: 'the site',
  currency: 'currency',
  salaryBasis: 'the tax basis',
  skillsFrom: '--skills-from',
  counting: 'how skills or copies are counted',
  filters: 'skill filters',
  incomplete: 'completeness',
};

function learningLines({ covered, considered, next }: Learning): string[] {
  const steps = next.slice(0, shown).map(({ name, further, salary: { median, n } }) => {
    const pay = median === null ? '' : `, median pay ${figure(median)} (${counted(n, 'salary', 'salaries')})`;
    return `  ${name}: ${figure(further)} more${pay}`;
  });
  const summary = `Your skills cover ${figure(covered)} of ${counted(considered, 'vacancy', 'vacancies')}.`;
  return [steps.length > 0 ? `${summary} One more skill would add:` : summary, ...steps];
}

function changeLines({ label, skills }: Comparison): string[] {
  const percent = (share: number | null): string => (share === null ? 'unlisted' : `${(100 * share).toFixed(1)}%`);
  const size = ({ share }: Comparison['skills'][number]): number => Math.abs((share.now ?? 0) - (share.earlier ?? 0));
  const moved = skills.filter(({ share }) => !share.withinNoise).sort((a, b) => size(b) - size(a));
  return [
    `Since ${label}, ${figure(moved.length)} of ${counted(skills.length, 'share')} changed by more than noise.`,
    ...moved.slice(0, shown).map(({ name, share }) => `  ${name}: ${percent(share.earlier)} to ${percent(share.now)}`),
  ];
}

export function warnOfQuestions({ learning, comparisons = [], groups, groupBy }: Report): void {
  if (learning?.unmatched.length)
    warn(`No vacancy asks for ${learning.unmatched.join(', ')}. Check the spelling in --know.`);
  if (groups?.length === 1 && groups[0]?.key === null)
    warn(`These vacancies state no ${groupBy}, so there is one group.`);
  for (const { label, differences, overlapping } of comparisons) {
    const names = differences.map((difference) => differenceNames[difference]).join(', ');
    if (names) warn(`The searches differ, so changes since ${label} may not be the market's. They differ in ${names}.`);
    if (overlapping) warn(`The period of ${label} overlaps this one, which makes changes look smaller.`);
  }
}

/** The gist of --know and --compare, for outputs that have no place for it. */
export function sayAnswers({ learning, comparisons = [] }: Report): void {
  const lines = [...(learning ? learningLines(learning) : []), ...comparisons.flatMap(changeLines)];
  if (lines.length > 0) say(lines.join('\n'));
}
