import { describe, expect, it } from 'vitest';
import { windows1251 } from '../read/support.js';
import { csvLines, everything, rawVacancy, serve, withSandbox, workplace } from '../support/command.js';

const table = `id,skills,from,currency,city,experience,date
1,SQL,100000,RUR,Москва,Нет опыта,2024-05-01
2,SQL,1000,USD,Химки,1–3 года,2024-05-10
3,SQL,,,Минск,3–6 лет,20.05.2024
`;
const total = async (place, ...words) => (await place.report(['-i', 'a.csv', '-V', '1', ...words])).vacancies.total;

it('reads a folder, a pattern and stdin, and passes over a stray file', async () => {
  const { write, run, report } = workplace();
  for (const id of [1, 2, 3]) write(`dump/${id % 2}/${id}.json`, { id, tags: ['SQL'] });
  write('dump/notes.txt', 'Collected in May');
  const { stderr, stdout } = await run(['-i', 'dump', '-f', 'csv', '-V', '1']);
  expect(csvLines(stdout)).toEqual(['SQL,3,,']);
  expect(stderr.match(/skills=tags/g)).toHaveLength(1);
  expect(stderr).toContain('notes.txt');
  expect((await report(['-i', 'dump/1/*.json', '-'], { input: 'skills\nGit' })).vacancies.total).toBe(3);
  expect(await run(['-i', 'none/*.csv'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('No file matches'),
  });
  expect(await run(['-i', 'dump', '-o', 'dump/1/1.json'])).toMatchObject({ code: 2 });
});

it('takes --map, and aliases in Windows-1251', async () => {
  const { write, run } = workplace();
  const words = [
    '-i',
    write('a.csv', 'x;y\nУчёт;50000'),
    '-A',
    write('a.json', windows1251('// mine\n{"Счёт": ["Учёт"],}')),
    '-f',
    'csv',
    '-V',
    '1',
  ];
  expect(csvLines((await run([...words, '--map', 'skills=x', 'from=y'])).stdout)).toEqual(['Счёт,1,50000,']);
  expect(await run([...words, '--map', 'skils=x'])).toMatchObject({ code: 2 });
});

it('reads a large raw file on a second thread to the same figures', async () => {
  const { write, report, run } = workplace();
  const records = Array.from({ length: 120_000 }, (_, id) =>
    rawVacancy(id % 110_000, ['x'.repeat(300), id % 999 ? `s${id % 500}` : 'a"b'], 5e4 + id),
  );
  const text = JSON.stringify([...records, { errors: [] }], null, 2);
  const { source, ...threaded } = await report(['-i', write('a.json', text)]);
  expect(source.skipped).toMatchObject({ repeated: 10_000, errorReplies: 1 });
  expect(await report(['-i', '-'], { input: text })).toMatchObject(threaded);
  expect(await run(['-i', 'a.json', '--strict'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: a.json, line 1320002: /),
  });
});

describe('rates', () => {
  const medianMin = (report) => report.skills[0].medianMin;

  it.each([{ USD: 0.01 }, { usd: 100 }, { currency: [{ code: 'USD', rate: 0.01 }] }])(
    'takes %j from --rates',
    async (rates) => {
      const { write, report } = workplace();
      const { skills } = await report(['-i', write('a.csv', table), '-V', '1', '--rates', write('r.json', rates)]);
      expect(skills[0]).toMatchObject({ medianMin: 100000, nMin: 2 });
    },
  );

  it('asks only for a foreign currency, warns of old salaries, and falls back on the cache', async () => {
    let [requests, isUp] = [0, true];
    const url = await serve((_, response) => {
      requests++;
      response.writeHead(isUp ? 200 : 403).end(JSON.stringify({ currency: [{ code: 'USD', rate: 0.005 }] }));
    });
    const { write, run, report } = workplace({ HH_API_URL: url });
    await report(['-i', write('b.csv', table.replace('USD', 'RUB'))]);
    expect(requests).toBe(0);
    const words = ['-i', write('a.csv', table), '-V', '1'];
    expect((await run([...words, '-f', 'csv'])).stderr).toContain("1 salary over 90 days old at today's rates");
    isUp = false;
    expect((await run([...words, '-f', 'csv'])).stderr).toMatch(/rates cached on \d{4}-/);
    expect(medianMin(await report(words))).toBe(150000);
  });

  it('gives up on a server that never answers', async () => {
    const { write, run } = workplace({ HH_API_URL: await serve(() => {}) });
    const { code, stderr } = await run(['-i', write('a.csv', table), '-f', 'csv']);
    expect([code, stderr]).toEqual([0, expect.stringMatching(/No currency rates.*--rates.*1 with no currency rate/s)]);
  });
});

describe('search flags', () => {
  it('filter files when they are given', async () => {
    const place = workplace();
    place.write('a.csv', table);
    const cases = [
      [],
      ['-a', '1'],
      ['-a', 'Химки', 'Minsk'],
      ['--experience', '1-3'],
      ['-r'],
      ['-b', '2024-05-05', '-e', '2024-05-10'],
    ];
    expect(await Promise.all(cases.map((words) => total(place, ...words)))).toEqual([3, 1, 2, 1, 2, 1]);
  });

  it("take the towns inside an area from hh.ru's tree", async () => {
    const tree = [
      {
        id: '113',
        name: 'Россия',
        areas: [
          { id: '2077', name: 'Химки', areas: [] },
          { id: '1', name: 'Москва', areas: [] },
        ],
      },
    ];
    const place = workplace({ HH_API_URL: await serve((_, response) => response.end(JSON.stringify(tree))) });
    place.write('a.csv', table);
    expect(await total(place, '-a', 'Россия')).toBe(2);
  });

  it('say when a file cannot answer them, and stay out of the report', async () => {
    const { write, run } = workplace();
    const { stdout, stderr } = await run(['-i', write('a.csv', table), '--roles', '96', '-q', 'SQL', '-f', 'json']);
    expect(stderr).toMatch(/-q, so it does not filter files.*a.csv states no role, so --roles cannot filter it/s);
    expect([JSON.parse(stdout).vacancies.total, JSON.parse(stdout).search.roles]).toEqual([3, undefined]);
  });
});

it('reads -f jsonl back to the same report', async () => {
  const { run, read, report } = await withSandbox({ size: 400, days: 27 });
  const flags = ['--skills-from', 'both', '--group-by', 'week'];
  await run([...everything, ...flags, '-f', 'json', 'jsonl', '-o', 'out']);
  const { source, search, collection, ...figures } = JSON.parse(read('out.json'));
  expect(figures.skills.length).toBeGreaterThan(20);
  expect(await report(['-i', 'out.jsonl', ...flags])).toEqual({ ...figures, source: expect.anything() });
});

it('gives rows with no id distinct ids in a raw file', async () => {
  const { write, run, report } = workplace();
  await run(['-i', write('a.csv', 'skills\nSQL\nSQL'), '-f', 'raw', '-o', 'out']);
  expect((await report(['-i', 'out.raw.json'])).vacancies.total).toBe(2);
});
