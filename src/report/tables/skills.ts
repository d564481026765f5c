import type { BasicFigures, Report, SkillFigures } from '../../stats/report.js';
import type { Wording } from '../wording/wording.js';
import { intervalText, payColumns, thinNotes } from './pay.js';
import { type ColumnOf, type Table, tableOf } from './table.js';

export function demandColumns({ labels }: Wording): ColumnOf<BasicFigures>[] {
  return [
    { label: labels.skill, kind: 'text', value: ({ name }) => name },
    { label: labels.vacancies, kind: 'integer', spare: 2, value: ({ count }) => count },
    { label: labels.share, kind: 'share', hasBar: true, value: ({ share }) => share },
  ];
}

export function skillsTable(report: Report, wording: Wording, top = report.skills.length): Table {
  const { labels, names, chart, format, sentences } = wording;
  const { order, minCount } = report.settings;
  const skills = report.skills.slice(0, top);
  const bound = (label: string, key: 'medianMin' | 'medianMax', isOrder: boolean): ColumnOf<SkillFigures> => ({
    label,
    kind: 'integer',
    only: isOrder ? undefined : 'workbook',
    value: (skill) => skill[key],
  });
  const premiumOf = (label: string, key: 'percent' | 'low' | 'high'): ColumnOf<SkillFigures> => ({
    label,
    kind: 'signedShare',
    spare: 3,
    only: key === 'percent' ? undefined : 'workbook',
    value: ({ premium }) => premium && Math.round(10 * premium[key]) / 1000,
  });
  const columns: ColumnOf<SkillFigures>[] = [
    ...demandColumns(wording),
    bound(labels.medianMin, 'medianMin', order === 'min'),
    bound(labels.medianMax, 'medianMax', order === 'max'),
    ...payColumns(skills, wording),
    premiumOf(labels.premium, 'percent'),
    {
      label: labels.interval,
      kind: 'integer',
      spare: 3,
      only: 'reader',
      value: ({ premium }) => premium && intervalText(premium, wording),
    },
    premiumOf(labels.premiumLow, 'low'),
    premiumOf(labels.premiumHigh, 'high'),
    {
      label: labels.category,
      kind: 'text',
      only: 'workbook',
      value: ({ category }) => category && names.categories[category],
    },
  ];
  const isPaid = skills.some(({ salary }) => salary?.n);
  const lead = [
    skills.length > 0 ? `${chart.selection(skills.length, report.skills.length, order, minCount)}.` : chart.noSkills,
    ...(isPaid ? [`${labels.pay}: ${sentences.perMonth(format.currency(report.currency))}.`] : []),
  ];
  return tableOf({ title: labels.skills, lead, notes: thinNotes(skills, wording) }, skills, columns, wording);
}

/** What the page shows for one skill at a time, with a row for each pair. */
export function detailTables({ skills }: Report, wording: Wording): Table[] {
  const { labels, names } = wording;
  const ofSkill: ColumnOf<{ skill: string }> = { label: labels.skill, kind: 'text', value: ({ skill }) => skill };
  const levels = skills.flatMap(
    ({ name, distribution }) => distribution?.byExperience.map((salary) => ({ skill: name, salary })) ?? [],
  );
  const pairs = skills.flatMap(({ name, related = [] }) => related.map((other) => ({ skill: name, ...other })));
  const spellings = skills.flatMap(({ name, spellings: all = [] }) =>
    all.map((spelling) => ({ skill: name, ...spelling })),
  );
  const count: ColumnOf<{ count: number }> = { label: labels.vacancies, kind: 'integer', value: (item) => item.count };
  return [
    tableOf(
      { title: labels.payByExperience },
      levels,
      [
        ofSkill,
        { label: labels.experience, kind: 'text', value: ({ salary }) => names.levels[salary.experience] },
        ...payColumns(levels, wording),
      ],
      wording,
    ),
    tableOf(
      { title: labels.related },
      pairs,
      [
        ofSkill,
        { label: labels.relatedSkill, kind: 'text', value: ({ name }) => name },
        count,
        { label: labels.share, kind: 'share', value: ({ share }) => share },
        { label: labels.lift, kind: 'decimal', value: ({ lift }) => lift },
      ],
      wording,
    ),
    tableOf(
      { title: labels.spellings },
      spellings,
      [ofSkill, { label: labels.spelling, kind: 'text', value: ({ text }) => text }, count],
      wording,
    ),
  ].filter(({ rows }) => rows.length > 0);
}
