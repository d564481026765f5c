#!/usr/bin/env node
// Starts the command as fast as Node allows. It is built as CommonJS, which needs no module loader.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** What `--help` and `--version` print, filled in by the build. */
declare const READY_ANSWERS: Readonly<Record<string, string>>;

type Bundle = (
  require: NodeJS.Require,
  importModule: (name: string) => Promise<unknown>,
) => { main(words: string[]): Promise<void> };

/** V8 ignores a cache that another version of it made. */
function codeCache(): Buffer | undefined {
  try {
    return readFileSync(join(__dirname, 'command.cache'));
  } catch {
    return undefined;
  }
}

/** Node would otherwise wait for its compiler and collector to finish work that is of no more use. */
function leave(): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

const words = process.argv.slice(2);
const [word = ''] = words;
// A narrow terminal needs the help wrapped afresh.
if (words.length === 1 && Object.hasOwn(READY_ANSWERS, word) && (process.stdout.columns || 80) >= 80) {
  process.stdout.on('error', () => undefined).write(READY_ANSWERS[word] as string);
} else {
  const filename = join(__dirname, 'command.cjs');
  const bundle: Bundle = new Script(readFileSync(filename, 'latin1'), {
    filename,
    cachedData: codeCache(),
  }).runInThisContext();
  void bundle(require, (name) => import(name))
    .main(words)
    .then(leave);
}
