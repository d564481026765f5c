import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createMarket } from '../../src/sandbox/index.js';
import { everything, withSandbox } from '../support/command.js';

const csv = [...everything, '-V', '1', '-f', 'csv'];
const cacheFile = (home) =>
  join(
    home,
    readdirSync(home, { recursive: true }).find((name) => name.endsWith('.sqlite')),
  );

/** A sandbox that can send the running command a signal after so many more requests. */
async function interruptible(options) {
  let trap: { left: number; spring: () => void };
  const place = await withSandbox({
    days: 27,
    ...options,
    onRequest: () => trap && --trap.left === 0 && trap.spring(),
  });
  return {
    ...place,
    runUntil(requests, signal, words) {
      const { child, done } = place.start(words);
      trap = { left: requests, spring: () => child.kill(signal) };
      return done;
    },
  };
}

describe('the same command goes on where it stopped', () => {
  it.each(['SIGINT', 'SIGKILL'])('after %s, with the period that it began with', async (signal) => {
    const { sandbox, runUntil, run } = await interruptible({ size: 400 });
    const words = [...everything, '-F', '200', '-f', 'json'];
    await runUntil(300, signal, words);
    const firstEnd = new URLSearchParams(sandbox.requests.find(({ path }) => path === '/vacancies').query).get(
      'date_to',
    );
    const before = sandbox.requests.length;
    const { stdout, stderr } = await run(words);
    expect(stderr).toMatch(/Going on with the run of/);
    expect(JSON.parse(stdout).collection).toMatchObject({ found: 400, complete: true });
    expect(Date.parse(JSON.parse(stdout).search.end)).toBe(Date.parse(firstEnd));
    const paths = sandbox.requests.slice(before).map(({ path }) => path);
    expect(paths).not.toContain('/vacancies');
    // At most 64 are in flight.
    expect(paths.length).toBeLessThanOrEqual(405 - 300 + 64 + 1);
  });

  it('after a captcha', async () => {
    const { sandbox, run, report } = await withSandbox({ size: 200, days: 27, faults: { captchaAfter: 150 } });
    const { code, stderr } = await run(csv);
    expect(code).toBe(1);
    expect(stderr).toMatch(/is saved[\s\S]*backurl=/);
    sandbox.solveCaptcha();
    const before = sandbox.requests.length;
    expect((await report(everything)).collection).toMatchObject({ found: 200, complete: true });
    expect(sandbox.requests.length - before).toBeLessThan(130);
  });

  it.runIf(process.platform === 'linux')('after the disk has filled', async () => {
    const { run, report } = await withSandbox({ size: 300, days: 27 });
    const wrap = (command) => ['bash', '-c', 'trap "" XFSZ; ulimit -f 600; exec "$@"', '-', ...command];
    expect(await run(csv, { wrap })).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/disk is full/),
    });
    expect((await report(everything)).collection).toMatchObject({ found: 300, complete: true });
  });
});

it('gives the table of a calm run through every fault and several kills', async () => {
  const now = new Date();
  const market = () => createMarket({ seed: 5, size: 2300, days: 27, now });
  const calm = await (await withSandbox({ vacancies: market() })).run([...csv, '-E']);
  expect(calm.code).toBe(0);

  const rare = {
    serverError: 0.02,
    reset: 0.01,
    cutOff: 0.01,
    errorUnder200: 0.01,
    tooManyRequests: 0.002,
    badRequest: 0.002,
  };
  const faults = {
    ...rare,
    hang: 0.001,
    unstablePaging: 0.2,
    republish: 0.3,
    captchaAfter: 1300,
    rateLimit: { perSecond: 900, status: 400 },
  };
  const { sandbox, runUntil, run } = await interruptible({ seed: 5, vacancies: market(), faults });
  for (const [requests, signal] of [
    [8, 'SIGKILL'],
    [60, 'SIGKILL'],
    [400, 'SIGINT'],
    [500, 'SIGKILL'],
  ]) {
    expect((await runUntil(requests, signal, csv)).stdout).toBe('');
  }
  expect((await run(csv)).stderr).toMatch(/captcha/);
  sandbox.solveCaptcha();
  const stormy = await run([...csv, '-E']);
  expect(stormy.code, stormy.stderr).toBe(0);
  expect(stormy.stdout).toBe(calm.stdout);
  expect([...new Set(sandbox.requests.map(({ status }) => status))]).toEqual(
    expect.arrayContaining([0, 400, 403, 404, 429, 502]),
  );
}, 300_000);

describe('the cache', () => {
  it('serves two runs at once', async () => {
    const { run } = await withSandbox({ size: 500, days: 27 });
    const [first, second] = await Promise.all([run([...csv, '-E']), run([...csv, '-E'])]);
    expect([first.code, second.code], first.stderr + second.stderr).toEqual([0, 0]);
    expect(second.stdout).toBe(first.stdout);
  });

  it('repeats a finished search offline, names and currencies included', async () => {
    const { sandbox, run } = await withSandbox({ size: 600, days: 27 });
    const words = [...csv.slice(2), '-a', 'Киров (Кировская область)', 'Минск'];
    expect((await run([...words, '--offline'])).stderr).toMatch(/once without --offline/);
    const online = await run(words);
    const before = sandbox.requests.length;
    expect(await run([...words, '--offline'])).toMatchObject({ code: 0, stdout: online.stdout });
    expect(await run([...words, '-r', '--offline'])).toMatchObject({ code: 1, stdout: '' });
    expect(sandbox.requests).toHaveLength(before);
  });

  it('revalidates the reference lists by ETag', async () => {
    const { sandbox, run } = await withSandbox({ size: 1 });
    const outputs = [await run(['areas', 'киров']), await run(['areas', 'киров'])];
    expect(sandbox.requests.map(({ status }) => status)).toEqual([200, 304]);
    expect(outputs[1].stdout).toBe(outputs[0].stdout);
  });

  it('is not touched under --no-cache', async () => {
    const { report, home } = await withSandbox({ size: 50, days: 27 });
    expect((await report([...everything, '--no-cache'])).collection.found).toBe(50);
    expect(existsSync(home)).toBe(false);
  });

  it('is shown and cleared, also when it is damaged', async () => {
    const { run, report, home } = await withSandbox({ size: 50, days: 27 });
    const { collected } = (await report(everything)).collection;
    expect((await run(['cache', 'info'])).stdout).toMatch(new RegExp(`Vacancies +${collected}\\nFinished searches +1`));
    await run(['cache', 'clear']);
    expect((await run(['cache', 'info'])).stdout).toMatch(/Vacancies +0/);
    for (const suffix of ['', '-wal']) writeFileSync(cacheFile(home) + suffix, 'not a database, '.repeat(500));
    expect(await run(csv)).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/is damaged.*cache clear/),
    });
    await run(['cache', 'clear']);
    expect((await run(csv)).code).toBe(0);
  });
});

it('marks an incomplete result in the chart, and exits with 1 only under -E', async () => {
  const vacancies = createMarket({ size: 100, days: 27 });
  const malformedIds = [vacancies.find(({ state }) => state === 'open').id];
  const { run } = await withSandbox({ vacancies, faults: { malformedIds } });
  const { code, stdout, stderr } = await run([...everything, '-f', 'svg']);
  expect(code).toBe(0);
  expect(stdout).toContain('Incomplete collection');
  expect(stderr).toMatch(/100 found, .* 1 failed, 0 unreachable/);
  expect((await run([...csv, '-E'])).code).toBe(1);
});
