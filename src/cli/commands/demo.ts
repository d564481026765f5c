import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '../errors.js';
import type { Flags } from '../flags.js';
import { say } from '../terminal.js';
import { stats } from './stats.js';

const marketSize = 4000;
/** The sandbox is on this computer, so hh.ru's limit does not apply. */
const requestsPerSecond = 2000;

/** The real collector against the sandbox, with none of the user's credentials or cache. */
export async function demo(flags: Flags): Promise<void> {
  if (flags.inputs) throw new UsageError('The demo has its own invented data. To read files, drop the word "demo".');
  say('Demo: the vacancies, employers and salaries are invented. Nothing is sent to hh.ru.');
  const { startSandbox } = await import('../../sandbox/index.js');
  const sandbox = await startSandbox({ size: marketSize });
  const home = mkdtempSync(join(tmpdir(), 'hh-stats-demo-'));
  process.on('exit', () => rmSync(home, { recursive: true, force: true }));
  try {
    const variables = { HH_API_URL: sandbox.url, HH_ACCESS_TOKEN: sandbox.accessToken, HH_STATS_HOME: home };
    await stats({ requestFrequency: requestsPerSecond, ...flags }, variables, 'demo');
  } finally {
    await sandbox.close();
  }
}
