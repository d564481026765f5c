// Preloaded into a measured process. On exit it writes the peak resident memory, in KiB, to descriptor 3.
import { existsSync, readFileSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const STATUS = '/proc/self/status';

if (isMainThread) {
  process.on('exit', () => {
    // Linux carries maxRSS across exec, so there it would give the parent's memory whenever that is larger.
    const own = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1] : undefined;
    writeSync(3, own ?? String(process.resourceUsage().maxRSS));
  });
}
