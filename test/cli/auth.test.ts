import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startSandbox } from '../../src/sandbox/index.js';
import { everything, hasTerminal, onTerminal, serve, withSandbox, workplace } from '../support/command.js';

async function freePort() {
  const probe = await startSandbox({ size: 0 });
  await probe.close();
  return new URL(probe.url).port;
}

async function prepared(options = {}) {
  const sandbox = await startSandbox({ size: 60, days: 27, ...options });
  onTestFinished(() => sandbox.close());
  const place = workplace({ HH_API_URL: sandbox.url, HH_AUTH_URL: sandbox.url });
  const application = { HH_CLIENT_ID: sandbox.clientId, HH_CLIENT_SECRET: sandbox.clientSecret };
  const path = () =>
    join(place.home, 'credentials', readdirSync(join(place.home, 'credentials'))[0], 'credentials.json');

  /** Starts a login, and gives the link that it prints and the address that hh.ru would send the browser to. */
  async function begin(words = [], redirectUri = undefined) {
    const uri = redirectUri ?? `http://localhost:${await freePort()}/back`;
    const started = place.start(['auth', 'login', '--no-browser', '--redirect-uri', uri, ...words], {
      env: application,
      input: redirectUri ? null : '',
    });
    const [link] = await vi.waitUntil(() => /^http\S+(?=\n)/m.exec(started.output.stderr), 20_000);
    return {
      ...started,
      link: new URL(link),
      callback: (await fetch(link, { redirect: 'manual' })).headers.get('location'),
    };
  }
  async function logIn(words = []) {
    const { callback, done } = await begin(words);
    await fetch(callback);
    return done;
  }
  const sent = (method) =>
    sandbox.requests
      .filter((request) => request.path === '/token' && request.method === method)
      .map(({ status }) => status);
  return {
    ...place,
    sandbox,
    application,
    begin,
    logIn,
    sent,
    path,
    stored: () => JSON.parse(readFileSync(path(), 'utf8')),
  };
}

describe('auth login', () => {
  it('listens for its own callback, stores the pair for its owner, and prints no secret', async () => {
    const { begin, run, path, stored, sandbox } = await prepared();
    const { link, callback, done } = await begin(['--force-login', '--skip-choose-account']);
    expect(Object.fromEntries(link.searchParams)).toMatchObject({
      force_login: 'true',
      skip_choose_account: 'true',
      code_challenge_method: 'S256',
    });
    expect((await fetch(callback.replace('state=', 'state=x'))).status).toBe(400);
    expect((await fetch(callback)).status).toBe(200);
    const outputs = [await done, await run(['auth', 'status'])];
    expect(outputs).toMatchObject([
      { code: 0, stderr: expect.stringContaining('Logged in as Sandbox Manager') },
      { code: 0, stdout: expect.stringContaining('the stored login') },
    ]);
    for (const secret of [stored().login.accessToken, stored().login.refreshToken, sandbox.clientSecret])
      expect(JSON.stringify(outputs)).not.toContain(secret);
    expect(statSync(path()).mode & 0o777).toBe(0o600);
  });

  it('takes a pasted address, but not one of another login', async () => {
    const { begin, sent } = await prepared();
    const [first, second] = [await begin([], 'https://app.test/back'), await begin([], 'https://app.test/back')];
    for (const { child } of [first, second]) child.stdin.write(`\n ${second.callback} \n`);
    expect(await first.done).toMatchObject({ code: 1, stderr: expect.stringContaining('another login') });
    expect([(await second.done).code, sent('POST')]).toEqual([0, [200]]);
  });

  it('says that access was refused, and stores nothing', async () => {
    const { logIn, run, sandbox } = await prepared();
    sandbox.user.denies = true;
    expect(await logIn()).toMatchObject({ code: 1, stderr: expect.stringContaining('Access was refused') });
    expect(await run(['auth', 'status'])).toMatchObject({ code: 1, stderr: expect.stringContaining('Not logged in') });
    expect(await run(['auth', 'login'])).toMatchObject({ code: 2, stderr: expect.stringContaining('HH_CLIENT_ID') });
  });
});

describe('a stored login', () => {
  it('is refreshed once by concurrent runs, and only after it has expired', async () => {
    const { logIn, run, sandbox, sent, stored } = await prepared({ latencyMs: 20 });
    await logIn();
    const before = stored().login;
    await run(['api', '/me']);
    expect(sent('POST')).toEqual([200]);
    sandbox.user.expireTokens();
    const runs = await Promise.all([1, 2, 3, 4].map(() => run([...everything, '--no-cache', '-f', 'json'])));
    expect([runs.map(({ code }) => code), sent('POST')]).toEqual([
      [0, 0, 0, 0],
      [200, 200],
    ]);
    expect(stored().login.refreshToken).not.toBe(before.refreshToken);
  });

  it('keeps the new pair when Ctrl-C comes during the refresh', async () => {
    let running = null;
    const { logIn, start, run, sandbox } = await prepared({
      latencyMs: 200,
      onRequest: ({ path }) => path === '/token' && running?.child.kill('SIGINT'),
    });
    await logIn();
    sandbox.user.expireTokens();
    running = start(['api', '/me']);
    await running.done;
    expect((await run(['auth', 'status'])).code).toBe(0);
  });

  it("wins over the application's token, and loses to HH_ACCESS_TOKEN", async () => {
    const { logIn, run, application, sandbox } = await prepared();
    await logIn();
    const kind = async (env) => JSON.parse((await run(['api', '/me'], { env })).stdout).auth_type;
    expect([await kind(application), await kind({ HH_ACCESS_TOKEN: sandbox.accessToken })]).toEqual([
      'employer',
      'application',
    ]);
  });

  it('is revoked on logout, even when it has expired, and kept when that fails', async () => {
    const { logIn, run, sandbox, sent, stored } = await prepared();
    await logIn();
    sandbox.faults = { captchaAfter: 0 };
    expect(await run(['auth', 'logout'])).toMatchObject({ code: 1, stderr: expect.stringContaining('--local') });
    sandbox.faults = {};
    sandbox.user.expireTokens();
    expect(await run(['auth', 'logout'])).toMatchObject({ code: 0, stderr: 'Logged out. The token is revoked.\n' });
    expect([sent('DELETE').at(-1), stored().login]).toEqual([204, undefined]);
  });

  it('lists work accounts, chooses one, and shows the allowed ones when it is blocked', async () => {
    const { logIn, run, sandbox } = await prepared();
    await logIn(['--account', '2']);
    sandbox.user.blockedAccounts = ['1'];
    expect((await run(['auth', 'accounts'])).stdout).toBe(
      '1  Вымышленный завод (primary, blocked)\n2  Вымышленный филиал (in use)\n',
    );
    expect(await run(['api', '/me', '--account', '1'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--account one of:\n  2  Вымышленный филиал'),
    });
  });
});

describe('auth token', () => {
  it('stores a token from stdin, and keeps it when given a dead one', async () => {
    const { run, sandbox, stored, sent } = await prepared();
    expect((await run(['auth', 'token'], { input: `\ufeffBearer ${sandbox.accessToken}\r\n` })).code).toBe(0);
    expect((await run(['auth', 'token'], { input: 'unknown-token' })).code).toBe(1);
    expect(await run(['auth', 'token', 'in-arguments'])).toMatchObject({
      code: 2,
      stderr: expect.not.stringContaining('in-arguments'),
    });
    expect(stored().login).toEqual({ accessToken: sandbox.accessToken });
    expect([(await run(['auth', 'logout'])).stderr, sent('DELETE')]).toEqual([
      expect.stringContaining('only forgotten'),
      [],
    ]);
  });

  it.runIf(hasTerminal)('does not echo it on a terminal', async () => {
    const { start, sandbox, stored } = await prepared();
    const { child, output, done } = start(['auth', 'token'], { wrap: onTerminal(), input: null });
    await vi.waitUntil(() => output.stdout.includes('Paste'), 20_000);
    child.stdin.write(`${sandbox.accessToken}\r`);
    expect((await done).stdout).not.toContain(sandbox.accessToken);
    expect(stored().login.accessToken).toBe(sandbox.accessToken);
  });
});

it("does not replace the application's token because a call is for users, nor ask for one to show the status", async () => {
  const { run, application: env, sent } = await prepared();
  await run(['auth', 'status'], { env });
  expect(sent('POST')).toEqual([]);
  expect(await run(['auth', 'accounts'], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('hh-stats auth login'),
  });
  expect(sent('POST')).toEqual([200]);
});

describe('api', () => {
  async function echoed(words, options = undefined) {
    const url = await serve(async (request, response) =>
      response.end(
        JSON.stringify([
          request.method,
          decodeURIComponent(request.url),
          await text(request),
          request.headers['x-mine'],
        ]),
      ),
    );
    return JSON.parse((await workplace({ HH_API_URL: url }).run(['api', ...words], options)).stdout);
  }

  it.each([
    [
      ['vacancies?a=1', '-f', 'area=1', '-f', 'area=2', '-H', 'X-Mine: yes'],
      ['GET', '/vacancies?a=1&area=1&area=2', '', 'yes'],
    ],
    [
      ['/vacancies/7', '-X', 'put', '-f', 'area[id]=1', '-F', 'n=5', '-f', 's[][name]=a', '-f', 's[][name]=b'],
      ['PUT', '/vacancies/7', '{"area":{"id":"1"},"s":[{"name":"a"},{"name":"b"}],"n":5}', null],
    ],
    [
      ['/negotiations/5/messages', '-X', 'POST', '-f', 'message=a&b'],
      ['POST', '/negotiations/5/messages', 'message=a%26b', null],
    ],
    [
      ['/vacancies', '-X', 'POST', '--input', '-', '-F', 'x=true'],
      ['POST', '/vacancies?x=true', '{"a":1}', null],
    ],
  ])('sends %j', async (words, request) => {
    expect(await echoed(words, { input: '{"a": 1}' })).toEqual(request);
  });

  it('joins pages, prints a refusal, and stays with the API', async () => {
    const { run } = await withSandbox({ size: 120 });
    const { items, found } = JSON.parse((await run(['api', '/vacancies', '--paginate', '-F', 'per_page=50'])).stdout);
    expect(new Set(items.map(({ id }) => id)).size).toBe(JSON.parse((await run(['api', '/vacancies'])).stdout).found);
    expect(found).toBeGreaterThan(100);
    expect(await run(['api', '/vacancies/1'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('"not_found"'),
      stderr: expect.stringMatching(/HTTP 404, request id.*\nNothing is there/),
    });
    expect((await run(['api', await serve(() => {})])).code).toBe(2);
  });
});
