import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { type SandboxFaults, type SandboxOptions, startSandbox } from '../../src/sandbox/index.js';

const now = new Date('2026-03-18T15:00:00+03:00');

async function faulty(faults: SandboxFaults, options: SandboxOptions = {}) {
  const sandbox = await startSandbox({ size: 30, now, faults, ...options });
  onTestFinished(sandbox.close);
  const get = (path = '/me', token = sandbox.accessToken) =>
    fetch(sandbox.url + path, { headers: { authorization: `Bearer ${token}` }, redirect: 'manual' });
  const json = async (path = '/me') => (await get(path)).json();
  async function statuses(count: number) {
    const seen = [];
    while (seen.length < count) seen.push((await get()).status);
    return seen;
  }
  return { sandbox, get, json, statuses, ids: sandbox.vacancies.filter((v) => v.state === 'open').map((v) => v.id) };
}

describe('faults on the wire', () => {
  it('gives 500, 502 and 503 with JSON, HTML and empty bodies', async () => {
    const { get, sandbox } = await faulty({ serverError: 1 });
    const openings = new Set();
    for (let count = 0; count < 30; count++) openings.add((await (await get()).text()).slice(0, 1));
    expect(openings).toEqual(new Set(['{', '<', '']));
    expect(new Set(sandbox.requests.map(({ status }) => status))).toEqual(new Set([500, 502, 503]));
  });

  it('strikes about its share of requests, the same ones for the same seed', async () => {
    const run = async (seed: number) => (await faulty({ badRequest: 0.25 }, { seed })).statuses(100);
    const [first, same, other] = await Promise.all([run(1), run(1), run(2)]);
    expect(same).toEqual(first);
    expect(other).not.toEqual(first);
    expect(Math.abs(first.filter((status) => status === 400).length - 25)).toBeLessThan(13);
  });

  it('refuses a share outside 0 to 1', async () => {
    await expect(faulty({ reset: 5 })).rejects.toThrow('faults.reset is 5');
  });

  it('resets a connection and logs status 0', async () => {
    const { get, sandbox } = await faulty({ reset: 1 });
    await expect(get()).rejects.toMatchObject({ cause: { code: 'ECONNRESET' } });
    expect(sandbox.requests).toMatchObject([{ status: 0 }]);
  });

  it('hangs before the headers or mid-body until it is closed', async () => {
    const { get, sandbox } = await faulty({ hang: 1 });
    let opened = 0;
    const outcomes = Promise.allSettled(
      Array.from({ length: 10 }, async () => {
        const response = await get();
        opened++;
        return response.text();
      }),
    );
    while (sandbox.requests.length < 10 || opened === 0) await sleep(10);
    await sandbox.close();
    expect((await outcomes).map(({ status }) => status)).toEqual(Array(10).fill('rejected'));
    expect(opened).toBeLessThan(10);
    expect(sandbox.requests.map(({ status }) => status)).toEqual(Array(10).fill(0));
  });

  it('cuts JSON off in a reply that is whole as HTTP', async () => {
    const text = await (await (await faulty({ cutOff: 1 })).get()).text();
    expect(text).toMatch(/^\{"/);
    expect(() => JSON.parse(text)).toThrow(SyntaxError);
  });

  it('streams an oversized body for as long as it is read', async () => {
    const { get, sandbox } = await faulty({ oversized: 1 });
    let bytes = 0;
    for await (const chunk of (await get()).body ?? []) {
      bytes += chunk.length;
      if (bytes > 20e6) break;
    }
    expect(bytes).toBeGreaterThan(20e6);
    sandbox.faults = {};
    expect((await get()).status).toBe(200);
  });
});

describe('refusals', () => {
  it.each([
    [{ badRequest: 1 }, 400, 'bad_request', null],
    [{ tooManyRequests: 1 }, 429, 'too_many_requests', null],
    [{ tooManyRequests: 1, retryAfterSeconds: 2 }, 429, 'too_many_requests', '2'],
    [{ errorUnder200: 1 }, 200, 'service_unavailable', null],
    [{ down: true }, 503, 'service_unavailable', null],
  ])('%o gives %i %s', async (faults, status, type, retryAfter) => {
    const response = await (await faulty(faults)).get();
    expect([response.status, response.headers.get('retry-after')]).toEqual([status, retryAfter]);
    expect((await response.json()).errors).toEqual([{ type }]);
  });

  it.each([400, 429] as const)('limits a sliding second with %i', async (status) => {
    let nowMs = 0;
    const times = [0, 900, 999, 1000, 1100, 1900];
    const { statuses } = await faulty({ rateLimit: { perSecond: 2, status } }, { clock: () => nowMs });
    const seen = [];
    for (nowMs of times) seen.push(...(await statuses(1)));
    expect(seen).toEqual([200, 200, status, 200, status, 200]);
  });

  it('keeps a captcha until its link is opened with a backurl, or it is solved directly', async () => {
    const { sandbox, statuses, json } = await faulty({ captchaAfter: 2 });
    expect(await statuses(4)).toEqual([200, 200, 403, 403]);
    const [{ value, captcha_url: link }] = (await json()).errors;
    expect([value, new URL(link).origin]).toEqual(['captcha_required', sandbox.url]);
    expect([(await fetch(link)).status, ...(await statuses(1))]).toEqual([400, 403]);
    await fetch(`${link}&backurl=${sandbox.url}`);
    expect(await statuses(3)).toEqual([200, 200, 200]);
    sandbox.faults.captchaAfter = 0;
    expect(await statuses(1)).toEqual([403]);
    sandbox.solveCaptcha();
    expect(await statuses(1)).toEqual([200]);
  });

  it('revokes the token in use and accepts a new one', async () => {
    const { sandbox, statuses, json, get } = await faulty({ revokeTokenAfter: 1 });
    expect(await statuses(2)).toEqual([200, 403]);
    const form = { grant_type: 'client_credentials', client_id: sandbox.clientId, client_secret: sandbox.clientSecret };
    const minted = await (
      await fetch(`${sandbox.url}/token`, { method: 'POST', body: new URLSearchParams(form) })
    ).json();
    expect((await get('/me', minted.access_token)).status).toBe(200);
    expect((await json()).errors).toEqual([{ type: 'oauth', value: 'token_revoked' }]);
  });

  it('applies an edit made in onRequest to that very request', async () => {
    const onRequest = ({ path }) => Object.assign(sandbox.faults, { down: path === '/areas' });
    const { sandbox, get } = await faulty({}, { onRequest });
    expect([(await get('/areas')).status, (await get('/me')).status]).toEqual([503, 200]);
  });
});

describe('faults in vacancies', () => {
  it('redirects details and not searches', async () => {
    const { get, ids } = await faulty({ redirectTo: 'http://127.0.0.1:9/' });
    const { status, headers } = await get(`/vacancies/${ids[0]}`);
    expect([status, headers.get('location')]).toEqual([302, `http://127.0.0.1:9/vacancies/${ids[0]}`]);
    expect((await get('/vacancies')).status).toBe(200);
  });

  it('spoils only the details it is told to', async () => {
    const { sandbox, get, json, ids } = await faulty({});
    sandbox.faults = { malformedIds: [ids[0]], failingIds: [ids[1]] };
    expect((await json(`/vacancies/${ids[0]}`)).key_skills).toBeTypeOf('string');
    expect((await get(`/vacancies/${ids[1]}`)).status).toBe(500);
    expect((await json(`/vacancies/${ids[2]}`)).key_skills).toBeInstanceOf(Array);
  });

  it('loses and repeats ids across pages while found stays, and leaves a single page whole', async () => {
    const { json } = await faulty({ unstablePaging: 1 });
    const pages = await Promise.all([0, 1, 2].map((page) => json(`/vacancies?per_page=10&page=${page}`)));
    const listed = pages.flatMap(({ items }) => items.map(({ id }) => id));
    expect([listed.length, ...pages.map(({ found }) => found)]).toEqual([30, 30, 30, 30]);
    expect(new Set(listed).size).toBeLessThan(30);
    expect(new Set((await json('/vacancies?per_page=30')).items.map(({ id }) => id)).size).toBe(30);
  });

  it('moves a republished vacancy to now and keeps its id and first date', async () => {
    const { sandbox, json } = await faulty({ republish: 1 }, { clock: () => now.getTime() });
    for (const vacancy of sandbox.vacancies) vacancy.state = 'open';
    const before = await json('/vacancies?per_page=30');
    const [moved, ...rest] = (await json('/vacancies?per_page=30')).items;
    expect(moved.published_at).toBe('2026-03-18T15:00:00+0300');
    expect(rest).toEqual(before.items.filter(({ id }) => id !== moved.id));
    const { initial_created_at } = await json(`/vacancies/${moved.id}`);
    expect(initial_created_at).toBe(before.items.find(({ id }) => id === moved.id).published_at);
  });
});
