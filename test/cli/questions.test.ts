import { describe, expect, it } from 'vitest';
import { csvLines, everything, rawVacancy, withSandbox, workplace } from '../support/command.js';
import { named, times } from '../support/vacancies.js';

const hhVacancy = (id, skills, more = {}) => ({
  id: String(id),
  name: `Вакансия ${id}`,
  key_skills: skills.map((name) => ({ name })),
  ...more,
});

function withFile(vacancies) {
  const place = workplace();
  place.write('in.json', vacancies);
  return { ...place, csv: (...words) => place.run(['-i', 'in.json', '-V', '1', '-f', 'csv', ...words]) };
}

describe('skills', () => {
  const vacancies = [
    hhVacancy(1, ['golang', 'Postgres']),
    hhVacancy(2, ['Go', 'postgresql', 'Git'], { description: '<p>Опыт с Kubernetes</p>' }),
    hhVacancy(3, [], { description: '<li>Знание Kubernetes и PostgreSQL</li>' }),
  ];

  it.each([
    [[], ['Go,2,,', 'PostgreSQL,2,,', 'Git,1,,']],
    [['--category', 'databases'], ['PostgreSQL,2,,']],
    [['--ignore-skills', 'GOLANG,git'], ['PostgreSQL,2,,']],
    [
      ['--skills-from', 'text'],
      ['Kubernetes,2,,', 'PostgreSQL,1,,'],
    ],
    [
      ['--skills-from', 'both'],
      ['PostgreSQL,3,,', 'Go,2,,', 'Kubernetes,2,,', 'Git,1,,'],
    ],
  ])('under %j', async (words, lines) => {
    expect(csvLines((await withFile(vacancies).csv(...words)).stdout)).toEqual(lines);
  });

  it('stay apart with no catalogue, and the vacancies without any are counted', async () => {
    const { stdout, stderr } = await withFile(vacancies).csv('--no-builtin-aliases');
    expect(csvLines(stdout)).toHaveLength(5);
    expect(stderr).toMatch(/1 vacancy has no key skills; --skills-from both/);
  });
});

describe('the CSV', () => {
  it('takes more columns by name, or all', async () => {
    const { csv } = withFile([rawVacancy(1, ['Go'], 1e5, 2e5), rawVacancy(2, ['SQL'])]);
    expect((await csv('--columns', 'share,median', 'thin')).stdout).toMatch(
      /max_salary,share,median,thin\r\nGo,1,100000,200000,0.5,150000,true\r\n/,
    );
    expect((await csv('--columns', 'all')).stdout).toMatch(/^skill,count,.*,p10,.*,premium,.*spellings\r\n/);
    expect(await csv('--columns', 'mean')).toMatchObject({ code: 2, stderr: expect.stringContaining('median_low') });
  });

  it('names the group in a first column, as text', async () => {
    const { csv } = withFile([hhVacancy(1, ['Go'], { employer: { name: '=Ромашка' } })]);
    expect((await csv('--group-by', 'employer')).stdout).toMatch(/^group,skill,.*\r\n'=Ромашка,Go,1,,\r\n$/);
  });
});

it('compares with a saved report, and refuses what is not one', async () => {
  const { csv, run, write } = withFile(times(100, (id) => rawVacancy(id, [id < 70 ? 'Go' : 'Perl'])));
  await run([
    '-i',
    write(
      'old.json',
      times(100, (id) => rawVacancy(id, [id < 20 ? 'Go' : 'Perl'])),
    ),
    '-o',
    'may.json',
    '--salary-basis',
    'net',
  ]);
  const { stdout, stderr } = await csv('--compare', 'may.json', '--columns', 'rank_change', 'share_change');
  expect(csvLines(stdout)).toEqual(['Go,70,,,1,0.5', 'Perl,30,,,-1,-0.5']);
  expect(stderr).toMatch(/searches differ.*tax basis[\s\S]*Go: share before 20.0%; share 70.0%/);
  expect(await csv('--compare', 'old.json')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/old.json is not a report/),
  });
  expect((await csv('--compare', write('next.json', { formatVersion: 2 }))).stderr).toMatch(/newer hh-stats/);
});

it("finds which way the sandbox's planted premiums point, in another currency and after tax", async () => {
  const { report, run } = await withSandbox({ size: 4000, days: 27 });
  const { skills, salaries, currency } = await report([
    ...everything,
    '--skills-from',
    'both',
    '--currency',
    'usd',
    '--salary-basis',
    'net',
  ]);
  const { premium, salary } = named(skills, 'Kubernetes');
  expect(premium.low).toBeGreaterThan(0);
  expect(named(skills, '1С-Битрикс').premium.high).toBeLessThan(0);
  expect([currency, salary.median < 10_000]).toEqual(['USD', true]);
  expect(Math.min(salaries.tax.converted, salaries.tax.abroad)).toBeGreaterThan(10);
  expect(await run([...everything, '--currency', 'XTS', '-f', 'csv'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('KZT'),
  });
});
