import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** In CI a missing tool is a failure. Elsewhere its tests are skipped, and this says so. */
function needed(found, what, remedy) {
  if (found) return found;
  if (process.env.CI) throw new Error(`CI allows no skip, but ${what} is missing. ${remedy}`);
  process.stderr.write(`Skipped the tests that need ${what}. ${remedy}\n`);
  return undefined;
}

export function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const candidates = [
    process.env.CHROMIUM,
    ...(process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ];
  return needed(
    candidates.find((path) => path && existsSync(path)),
    'Chromium',
    'Install it, or set CHROMIUM to its path.',
  );
}

export function findOauthlib() {
  const python = ['/usr/bin/python3', 'python3'].find(
    (path) => spawnSync(path, ['-c', 'import oauthlib, jwt, cryptography']).status === 0,
  );
  return needed(python, "Python's oauthlib", 'Install python3-oauthlib.');
}
