import { once } from 'node:events';
import { get as httpGet } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { createMarket, type SandboxOptions, type SandboxVacancy, startSandbox } from '../../src/sandbox/index.js';

const now = new Date('2026-03-18T15:00:00+03:00');
const shared = await startSandbox({ now });
afterAll(shared.close);

async function ownSandbox(options: SandboxOptions) {
  const sandbox = await startSandbox(options);
  onTestFinished(sandbox.close);
  return sandbox;
}

async function get(
  path: string,
  sandbox = shared,
  headers: Record<string, string> = { authorization: `Bearer ${sandbox.accessToken}` },
) {
  const response = await fetch(sandbox.url + path, { headers });
  return {
    status: response.status,
    headers: response.headers,
    body: response.status === 304 ? null : await response.json(),
  };
}

describe('access', () => {
  it.each(['/vacancies', '/vacancies/900000001', '/employers', '/me'])(
    '%s gives a bare 403 without a token',
    async (path) => {
      const { status, body, headers } = await get(path, shared, {});
      expect([status, body]).toEqual([
        403,
        { errors: [{ type: 'forbidden' }], request_id: headers.get('x-request-id') },
      ]);
    },
  );

  it('refuses a missing or placeholder user agent, and prefers HH-User-Agent', async () => {
    const [response] = await once(httpGet(`${shared.url}/areas`), 'response');
    expect(await json(response)).toMatchObject({ errors: [{ type: 'bad_user_agent', value: 'unset' }] });
    const placeholder = { 'user-agent': 'MyApp/1.0 (me@example.com)' };
    expect((await get('/areas', shared, placeholder)).body.errors[0].value).toBe('blacklisted');
    expect((await get('/areas', shared, { ...placeholder, 'hh-user-agent': 'tests/1' })).status).toBe(200);
  });

  it('mints a token once in five minutes and revokes the one before', async () => {
    let atMs = +now;
    const sandbox = await ownSandbox({ size: 0, clock: () => atMs });
    const mint = async (secret = sandbox.clientSecret) => {
      const body = new URLSearchParams({
        grant_type: 'client_credentials',
        client_id: sandbox.clientId,
        client_secret: secret,
      });
      return (await fetch(`${sandbox.url}/token`, { method: 'POST', body })).json();
    };
    const me = async (token: string) => (await get('/me', sandbox, { authorization: `Bearer ${token}` })).body;
    expect((await mint('wrong')).error).toBe('invalid_client');
    const first = await mint();
    expect((await mint()).error_description).toBe('app token refresh too early');
    atMs += 300_000;
    expect((await me((await mint()).access_token)).auth_type).toBe('application');
    expect((await me(first.access_token)).errors).toEqual([{ type: 'oauth', value: 'token_revoked' }]);
    expect((await me('wrong')).errors).toEqual([{ type: 'oauth', value: 'bad_authorization' }]);
  });

  it('logs requests without secrets', async () => {
    await get('/me?access_token=abc&locale=RU');
    expect(shared.requests.at(-1)).toEqual({
      method: 'GET',
      path: '/me',
      answeredAtMs: expect.any(Number),
      query: 'access_token=hidden&locale=RU',
      status: 200,
      atMs: expect.any(Number),
    });
  });
});

describe('search', () => {
  it.each<[string, (vacancy: SandboxVacancy) => unknown]>([
    ['specialization=1.221&aera=2&host=hh.kz', () => true],
    ['area=40&area=2', (v) => ['159', '160', '2'].includes(v.areaId)],
    ['professional_role=18&experience=between1And3', (v) => v.roleId === '18' && v.experience === 'between1And3'],
    ['work_format=REMOTE&label=with_salary', (v) => v.workFormats.includes('REMOTE') && v.salary],
    ['employer_id=9000001&only_with_salary=true', (v) => v.employer.id === '9000001' && v.salary],
    [
      'text=java&search_field=name&excluded_text=senior,lead',
      (v) => /Java/.test(v.title) && !/Senior|Lead/.test(v.title),
    ],
    ['date_from=2026-03-10', (v) => v.publishedAtMs >= Date.parse('2026-03-09T21:00Z')],
  ])('%s finds what the records say', async (query, holds) => {
    const expected = shared.vacancies.filter(holds).length;
    expect(expected).toBeGreaterThan(0);
    expect((await get(`/vacancies?${query}`)).body.found).toBe(expected);
  });

  it.each([
    ['area=1,2', 'area'],
    ['per_page=101', 'per_page'],
    ['page=-1', 'page'],
    ['period=0', 'period'],
    ['period=3&date_from=2026-03-10', 'period'],
    ['date_to=2026-03-10', 'date_from'],
    ['date_from=2026-02-30', 'date_from'],
    ['date_from=2026-03-10T10:00:00+0300', 'date_from'],
    ['experience=senior', 'experience'],
    ['host=hh.com', 'host'],
  ])('refuses %s', async (query, value) => {
    expect(await get(`/vacancies?${query}`)).toMatchObject({
      status: 400,
      body: { errors: [{ type: 'bad_argument', value }] },
    });
  });

  it('reaches only 2,000 items but counts them all', async () => {
    expect((await get('/vacancies?per_page=100&page=19')).body).toMatchObject({ found: 3000, pages: 20 });
    expect(await get('/vacancies?per_page=100&page=20')).toMatchObject({
      status: 400,
      body: { bad_argument: 'page, per_page' },
    });
  });

  it('widens dates to the five-minute grid and follows edits after reindex', async () => {
    const sandbox = await ownSandbox({ vacancies: createMarket({ size: 4, now }) });
    const times = ['14:39:59', '14:40:00', '14:45:00', '14:45:01'];
    for (const [index, vacancy] of sandbox.vacancies.entries())
      vacancy.publishedAtMs = Date.parse(`2026-03-18T${times[index]}+03:00`);
    sandbox.reindex();
    const { body } = await get(
      '/vacancies?date_from=2026-03-18T14:40:08%2B0300&date_to=2026-03-18T11:41:35%2B00:00',
      sandbox,
    );
    expect(body.items).toMatchObject([
      { published_at: '2026-03-18T14:45:00+0300' },
      { published_at: '2026-03-18T14:40:00+0300' },
    ]);
  });

  it.each([
    ['salary_desc', [1, 2, 3, 0]],
    ['salary_asc', [3, 2, 1, 0]],
  ])('orders by %s in roubles, with no salary last', async (order, places) => {
    const sandbox = await ownSandbox({ size: 4 });
    const pay = { from: null, to: null, currency: 'RUR', gross: false, mode: 'MONTH' } as const;
    const salaries = [
      null,
      { ...pay, from: 9000, currency: 'USD' as const },
      { ...pay, to: 90_000 },
      { ...pay, from: 50_000 },
    ];
    for (const [index, vacancy] of sandbox.vacancies.entries()) vacancy.salary = salaries[index];
    const { body } = await get(`/vacancies?order_by=${order}`, sandbox);
    expect(body.items).toMatchObject(places.map((place) => ({ id: sandbox.vacancies[place].id })));
  });

  it('counts a period in days back from its clock', async () => {
    const sandbox = await ownSandbox({ size: 3, clock: () => now.getTime() });
    const times = ['17T15:00:00', '17T14:59:59', '16T14:59:59'];
    for (const [index, vacancy] of sandbox.vacancies.entries())
      vacancy.publishedAtMs = Date.parse(`2026-03-${times[index]}+03:00`);
    sandbox.reindex();
    for (const days of [1, 2, 3]) expect((await get(`/vacancies?period=${days}`, sandbox)).body.found).toBe(days);
  });

  it('gives clusters whose links find what they count', async () => {
    const { body } = await get('/vacancies?per_page=0&clusters=true&area=113');
    expect([body.items.length, body.clusters.length]).toEqual([0, 3]);
    for (const { items } of body.clusters)
      expect((await get(items[0].url.replace(shared.url, ''))).body.found).toBe(items[0].count);
  });
});

describe('details and reference lists', () => {
  it('tells skills and state only in the detail', async () => {
    const sandbox = await ownSandbox({ size: 1 });
    const [item] = (await get('/vacancies', sandbox)).body.items;
    expect(item).not.toHaveProperty('key_skills');
    Object.assign(sandbox.vacancies[0] ?? {}, { skills: ['SQL'], state: 'archived' });
    expect((await get(`/vacancies/${item.id}`, sandbox)).body).toMatchObject({
      key_skills: [{ name: 'SQL' }],
      archived: true,
    });
    Object.assign(sandbox.vacancies[0] ?? {}, { state: 'deleted' });
    expect((await get(`/vacancies/${item.id}`, sandbox)).status).toBe(404);
    expect((await get('/vacancies', sandbox)).body.found).toBe(1);
  });

  it('finds an employer by name and by id', async () => {
    const { name } = (await get('/employers/9000001')).body;
    expect((await get(`/employers?text=${name}`)).body.items).toMatchObject([{ id: '9000001' }]);
  });

  it.each(['/dictionaries', '/areas', '/professional_roles'])(
    '%s needs no token and honours its ETag',
    async (path) => {
      const { headers } = await get(path, shared, {});
      expect((await get(path, shared, { 'if-none-match': headers.get('etag') ?? '' })).status).toBe(304);
    },
  );

  it('has no specializations', async () => {
    expect((await get('/specializations')).status).toBe(404);
  });
});
