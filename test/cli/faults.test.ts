import { createServer } from 'node:http';
import { connect } from 'node:net';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { everything, hasTerminal, onTerminal, serve, withSandbox, workplace } from '../support/command.js';

const csv = [...everything, '-V', '1', '-f', 'csv'];

it('stops at a dead token with the remedy, and never prints the token', async () => {
  const { sandbox, run } = await withSandbox({ size: 1000, faults: { revokeTokenAfter: 30 } });
  const { code, stdout, stderr } = await run([...csv, '-F', '100']);
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/token_revoked[\s\S]*dev\.hh\.ru/);
  expect(stderr).not.toContain(sandbox.accessToken);
  expect(sandbox.requests.length).toBeLessThan(200);
});

it.runIf(hasTerminal)('goes on after a person has solved the captcha', async () => {
  const { start } = await withSandbox({ size: 100, days: 27, faults: { captchaAfter: 40 } });
  const { child, output, done } = start(csv, { wrap: onTerminal(), input: null });
  await vi.waitFor(() => expect(output.stdout).toContain('press Enter'), { timeout: 30_000 });
  expect((await fetch(/http:\/\/127\S+backurl\S+/.exec(output.stdout)[0])).status).toBe(200);
  child.stdin.write('\n');
  expect(await done).toMatchObject({ code: 0, stdout: expect.stringMatching(/100 found.* 0 failed/) });
});

it('ends a run when the service stays down, and loses nothing', async () => {
  const { sandbox, run, report } = await withSandbox({
    size: 300,
    days: 27,
    onRequest: () => sandbox.requests.length === 200 && Object.assign(sandbox.faults, { down: true }),
  });
  expect(await run(csv)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/is saved\b[\s\S]*HTTP 503/),
  });
  sandbox.faults = {};
  const before = sandbox.requests.length;
  expect((await report(everything)).collection).toMatchObject({ found: 300, complete: true });
  expect(sandbox.requests.length - before).toBeLessThan(120);
});

describe('a proxy', () => {
  /** Tunnels to loopback only, and lists what it was asked for. */
  async function proxy(refusal = undefined) {
    const tunnels = [];
    const server = createServer().on('connect', (request, socket) => {
      tunnels.push(request.url);
      if (refusal) return socket.end(`HTTP/1.1 ${refusal}\r\n\r\n`);
      const far = connect(Number(request.url.split(':')[1]), '127.0.0.1', () =>
        socket.write('HTTP/1.1 200 OK\r\n\r\n'),
      );
      far.pipe(socket).pipe(far);
      for (const end of [far, socket]) end.on('error', () => {});
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    return { tunnels, address: `user:hunter2@127.0.0.1:${server.address().port}` };
  }

  it('carries a whole run', async () => {
    const { report } = await withSandbox({ size: 20, days: 27 });
    const { tunnels, address } = await proxy();
    expect((await report(everything, { env: { http_proxy: address } })).collection.found).toBe(20);
    expect(tunnels).not.toEqual([]);
  });

  it('is used for HTTPS unless NO_PROXY names the host, and its password stays hidden', async () => {
    const { tunnels, address } = await proxy('407 Proxy Authentication Required');
    const api = (await serve(() => {})).replace('http:', 'https:');
    const { run } = workplace({ HH_API_URL: api, HTTPS_PROXY: `http://${address}` });
    const { stderr } = await run(['areas']);
    expect(stderr).toMatch(/the proxy answered 407/);
    expect(stderr).not.toContain('hunter2');
    expect(new Set(tunnels.splice(0))).toEqual(new Set([api.slice('https://'.length)]));
    expect((await run(['areas'], { env: { NO_PROXY: 'intranet,127.0.0.1' } })).stderr).toMatch(/ERR_SSL/);
    expect(tunnels).toEqual([]);
  });

  it('of an unknown kind is refused by name', async () => {
    const { stderr } = await workplace({ HTTP_PROXY: 'socks5://user:hunter2@127.0.0.1:9' }).run(['areas']);
    expect(stderr).toMatch(/^error: HTTP_PROXY is not the address of an HTTP proxy[^@]*$/);
  });
});
