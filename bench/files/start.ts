import { execFileSync } from 'node:child_process';
import { atMost, type Benchmark, reported } from '../rows.js';
import { inScratchFolder, invent } from './invent.js';
import { bin } from './speed.js';

/** The median of each command's runs, which are taken in turn so that a busy moment slows all alike. */
function mediansMs(commands: string[][], rounds: number): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, words] of commands.entries()) {
      const startMs = performance.now();
      execFileSync(process.execPath, words, { env: {}, stdio: 'pipe' });
      times[index]?.push(performance.now() - startMs);
    }
  }
  return times.map((runs) => runs.sort((a, b) => a - b)[rounds >> 1] as number);
}

export const start: Benchmark = (sized) =>
  inScratchFolder(async (folder) => {
    const small = [bin, '-i', invent(folder, 5000, 'json'), '-f', 'csv', '--offline'];
    const [bare = 0, version = 0, help = 0, run = 0] = mediansMs(
      [['-e', '0'], [bin, '--version'], [bin, '--help'], small],
      sized(41),
    );
    return [
      reported('node -e 0', bare, 'ms'),
      atMost('--version', version / bare, 1.5, 'times'),
      atMost('--help', help / bare, 1.5, 'times'),
      atMost('5,000 vacancies to CSV', run / bare, 4, 'times'),
    ];
  });
