import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { CURRENCY_RATES, createMarket } from '../../src/sandbox/index.js';
import { csvLines, everything, hasTerminal, onTerminal, withSandbox } from '../support/command.js';

/** 1.4.0's method, written again with none of the product's code. */
function expectedLines(vacancies) {
  const skills = new Map();
  for (const { skills: tags, salary } of vacancies.filter(({ state }) => state === 'open')) {
    for (const name of new Set(tags.flatMap((tag) => tag.split(/[,;]/).map((part) => part.trim())))) {
      if (name) skills.set(name, [...(skills.get(name) ?? []), salary]);
    }
  }
  const median = (salaries, bound) => {
    const stated = salaries.filter((salary) => salary?.[bound] != null);
    const amounts = stated.map((salary) => salary[bound] / CURRENCY_RATES[salary.currency]).sort((a, b) => a - b);
    if (amounts.length === 0) return 0;
    const middle = (amounts[(amounts.length - 1) >> 1] + amounts[amounts.length >> 1]) / 2;
    return middle % 1 === 0.5 ? 2 * Math.round(middle / 2) : Math.round(middle);
  };
  return [...skills]
    .filter(([, salaries]) => salaries.length >= 5)
    .map(([name, salaries]) =>
      [name.replace(/^[-+=@]/, "'$&"), salaries.length, median(salaries, 'from'), median(salaries, 'to')].join(),
    );
}

describe('collecting', () => {
  it('gets all of 5,000 vacancies, and the figures computed separately', async () => {
    const { sandbox, run, read } = await withSandbox({ size: 5000, days: 27 });
    const { code, stderr } = await run([...everything, '--compat', '-E', '-f', 'csv', 'json', '-o', 'out']);
    expect(code, stderr).toBe(0);
    const open = sandbox.vacancies.filter(({ state }) => state === 'open').length;
    expect(JSON.parse(read('out.json')).collection).toEqual({
      found: 5000,
      collected: open,
      gone: 5000 - open,
      failed: 0,
      unreachable: 0,
      complete: true,
    });
    expect(csvLines(read('out.csv')).sort()).toEqual(expectedLines(sandbox.vacancies).sort());
    expect(stderr.split('\n').length).toBeLessThan(20);
  });

  it('walks the period in -I windows from its start, clipping the last', async () => {
    const now = new Date('2026-03-10T00:00:00Z');
    const { sandbox, report } = await withSandbox({ vacancies: createMarket({ size: 90, now, days: 5 }), now });
    const { collection } = await report([...everything, '-b', '2026-03-05', '-e', '2026-03-10T00:00Z', '-I', '2 d']);
    expect(collection).toMatchObject({ found: 90, complete: true });
    const windows = sandbox.requests
      .map(({ query }) => new URLSearchParams(query))
      .filter((query) => query.get('per_page') === '100')
      .map((query) => `${query.get('date_from').slice(8, 10)}-${query.get('date_to').slice(8, 10)}`);
    expect(windows.sort()).toEqual(['05-07', '07-09', '09-10']);
  });

  it.runIf(hasTerminal)('shows a bar with a time estimate on a terminal', async () => {
    const { run } = await withSandbox({ size: 60 });
    const { stdout } = await run([...everything, '-F', '60', '-f', 'csv'], { wrap: onTerminal() });
    expect(stdout).toMatch(/█+░+ \d+ of \d+, about \d+ s left/);
  });

  it('exits with 1 on Ctrl-C and leaves no file', async () => {
    const { sandbox, start, list } = await withSandbox({ size: 500 });
    const { child, done } = start(['-o', 'out']);
    await vi.waitFor(() => expect(sandbox.requests.length).toBeGreaterThan(2), 30_000);
    child.kill('SIGINT');
    expect(await done).toMatchObject({ code: 1, stderr: expect.stringContaining('Interrupted') });
    expect(list()).toEqual([]);
  });
});

describe('credentials', () => {
  const words = ['-F', '500', '-f', 'json'];
  const application = ({ clientId, clientSecret }) => ({
    env: { HH_ACCESS_TOKEN: '', HH_CLIENT_ID: clientId, HH_CLIENT_SECRET: clientSecret },
  });

  it('are explained when there are none', async () => {
    const { run } = await withSandbox({ size: 10 });
    const { code, stderr } = await run(words, { env: { HH_ACCESS_TOKEN: '' } });
    expect(code).toBe(1);
    expect(stderr).toMatch(/needs a token[\s\S]*dev\.hh\.ru[\s\S]*demo[\s\S]*-i FILE/);
  });

  it('give one application token for concurrent and later runs, stored for the owner alone', async () => {
    const { sandbox, run, home } = await withSandbox({ size: 20 });
    const runs = await Promise.all([1, 2, 3].map(() => run(words, application(sandbox))));
    runs.push(await run(words, application(sandbox)));
    expect(
      runs.map(({ code }) => code),
      runs[0].stderr,
    ).toEqual([0, 0, 0, 0]);
    expect(sandbox.requests.filter(({ path }) => path === '/token')).toHaveLength(1);
    const file = join(
      home,
      readdirSync(home, { recursive: true }).find((name) => name.endsWith('credentials.json')),
    );
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(readFileSync(file, 'utf8')).not.toContain(sandbox.clientSecret);
  });

  it('prefer a ready token to the application', async () => {
    const { sandbox, run } = await withSandbox({ size: 20 });
    const { code } = await run(words, { env: { ...application(sandbox).env, HH_ACCESS_TOKEN: sandbox.accessToken } });
    expect(code).toBe(0);
    expect(sandbox.requests.map(({ path }) => path)).not.toContain('/token');
  });

  it.each([
    [{ HH_ACCESS_TOKEN: 'SECRET' }, /bad_authorization/],
    [{ HH_ACCESS_TOKEN: 'SECRET\nX' }, /HH_ACCESS_TOKEN holds a line break/],
    [{ HH_ACCESS_TOKEN: '', HH_CLIENT_ID: 'a', HH_CLIENT_SECRET: 'SECRET' }, /HH_CLIENT_SECRET/],
    [{ HH_ACCESS_TOKEN: '', HH_CLIENT_SECRET: 'SECRET' }, /work only together/],
    [{ HH_API_URL: 'http://user:SECRET@127.0.0.1:9' }, /HH_API_URL must hold no password/],
  ])('that are wrong are explained and never printed: %j', async (env, message) => {
    const { run } = await withSandbox({ size: 10 });
    const { code, stderr } = await run(words, { env });
    expect(code).not.toBe(0);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/(?<!_)SECRET/);
  });
});
