import { describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { withSandbox, workplace } from '../support/command.js';

const dryRun = async (words, place = workplace(), options = undefined) => {
  const { code, stdout, stderr } = await place.run(['--dry-run', ...words], options);
  expect(code, stderr).toBe(0);
  return { search: JSON.parse(stdout), stderr };
};

describe('arguments', () => {
  it.each(['-v', '--version', '--ver'])("%s prints the package's version", async (flag) => {
    expect(await workplace().run([flag])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
  });

  it('lists every flag of 1.4.0 in a grouped help with examples', async () => {
    const { code, stdout } = await workplace().run(['-h']);
    expect(code).toBe(0);
    for (const letter of 'vhasqprbeIFSVEDAOfio') expect(stdout).toMatch(new RegExp(`^  -${letter}, --`, 'm'));
    expect(stdout).toMatch(/What to search:[\s\S]*Output:[\s\S]*Examples:/);
  });

  it('takes what argparse takes: prefixes, equals signs, joined flags and values with a minus', async () => {
    const { search } = await dryRun(['--ar', '2', '3', '--query=a=b', '-rE', '-V=3', '--analysis-b', '-3 days', '-D']);
    expect(search.parameters).toMatchObject({ area: ['2', '3'], text: 'a=b', label: 'with_salary' });
    expect(Math.round((Date.parse(search.end) - Date.parse(search.begin)) / 3_600_000)).toBe(72);
  });

  it('keeps a prefix of an old flag working although a new flag shares it', async () => {
    expect((await dryRun(['--e'])).search.exclude).toBeUndefined();
  });

  it.each([
    [['--formt', 'csv'], /Did you mean --format/],
    [['--analysis', 'now'], /could mean --analysis-begin, --analysis-end/],
    [['-o', '-f', 'csv'], /-o needs a value/],
    [['-F', '0'], /above zero/],
    [['-V', 'many'], /whole number/],
    [['-O', 'size'], /num, min, max/],
    [['-b', '2 weeks agoo'], /-b: Cannot read "2 weeks agoo"/],
    [['-I', 'soon'], /-I: .*"soon"/],
    [['-b', '2026-03-02', '-e', '2026-03-01'], /ends .* before it begins/],
    [['-s', '1.89'], /--roles/],
    [['-a', ''], /empty value/],
    [['--experience', '2'], /none, 1-3, 3-6 or 6\+/],
    [['python'], /unexpected word 'python'/],
  ])('refuses %j with exit 2', async (words, message) => {
    const { code, stdout, stderr } = await workplace().run(words);
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe('the search in effect', () => {
  it('is stated with its defaults, and a dry run sends nothing', async () => {
    const place = await withSandbox({ size: 10 });
    const { stderr } = await dryRun(['-q', 'бухгалтер', '--employer', 'Ромашка'], place);
    expect(stderr).toMatch(/Moscow.*the default[\s\S]*developers.*the default/);
    expect(place.sandbox.requests).toEqual([]);
  });

  it("ends a plain date at that day's last second, in the user's zone", async () => {
    const { search, stderr } = await dryRun(
      ['-b', '01.03.2020', '-e', '2020-03-01'],
      workplace({ TZ: 'Europe/Moscow' }),
    );
    expect(search).toMatchObject({ begin: '2020-03-01T00:00:00+03:00', end: '2020-03-01T23:59:59+03:00' });
    expect(stderr).toMatch(/warning: .*30 days/);
  });

  it('does not warn about the default period', async () => {
    expect((await dryRun([])).stderr).not.toMatch(/warning/);
  });

  it('translates specializations, and says so', async () => {
    const { search, stderr } = await dryRun(['-s', '1.3', '1.9']);
    expect(search.parameters.professional_role).toEqual(['125', '36', '96']);
    expect(stderr).toMatch(/-s 1.9 is searched as --roles 96, which is only a loose match/);
  });

  it('sends each filter under the name that hh.ru documents', async () => {
    const { sandbox, run } = await withSandbox({ size: 50 });
    const filters = '-q C++ -p name --exclude стажёр junior --experience 1-3 6+ --work-format remote --employer 7';
    await run([...filters.split(' '), '--host', 'hh.kz', '-S', '500', '-f', 'json']);
    const query = new URLSearchParams(sandbox.requests.find(({ path }) => path === '/vacancies').query);
    expect(Object.fromEntries(query)).toMatchObject({
      text: 'C++',
      search_field: 'name',
      excluded_text: 'стажёр,junior',
      work_format: 'REMOTE',
      employer_id: '7',
      host: 'hh.kz',
      per_page: '100',
    });
    expect(query.getAll('experience')).toEqual(['between1And3', 'moreThan6']);
  });

  it('expands a category, and does not take role 11 for category 11', async () => {
    const { report } = await withSandbox({ size: 10 });
    expect((await report(['--roles', 'IT'])).search.roles).toHaveLength(25);
    expect((await report(['--roles', '11'])).search.roles).toEqual([{ id: '11', name: 'Андеррайтер' }]);
  });

  it('finds an area by name, and lists the candidates of an ambiguous one', async () => {
    const { run, report } = await withSandbox({ size: 10 });
    expect((await report(['-a', 'киров (калужская область)', 'Питер'])).search.areas.map(({ id }) => id)).toEqual([
      '1866',
      '2',
    ]);
    const { code, stderr } = await run(['-a', 'Киров']);
    expect(code).toBe(2);
    expect(stderr).toMatch(/49 +Киров \(Кировская область\)/);
    expect(stderr).toMatch(/1866 +Киров \(Калужская область\)/);
  });

  it('finds an employer by name', async () => {
    const { sandbox, report } = await withSandbox({ size: 200 });
    const { employer } = sandbox.vacancies.find((vacancy) => vacancy.employer.id && vacancy.state === 'open');
    expect((await report(['--employer', employer.name, '-F', '500'])).search.employers).toEqual([employer]);
  });

  it('looks areas and roles up', async () => {
    const { run } = await withSandbox({ size: 10 });
    expect((await run(['areas', 'казань'])).stdout).toMatch(/^88 +Казань, Республика Татарстан, Россия/);
    expect((await run(['roles', 'тестиров'])).stdout).toBe('124  Тестировщик\n');
    expect(await run(['roles', 'алхимик'])).toMatchObject({ code: 1, stdout: '' });
  });
});
