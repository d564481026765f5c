// Runs the command on a tiny invented file, and keeps the code that V8 compiled on the way.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { root } from './stamps.js';

const filename = join(root, 'dist', 'command.cjs');
const script = new Script(readFileSync(filename, 'latin1'), { filename });
const { main } = script.runInThisContext()(createRequire(filename), (name) => import(name));
const folder = mkdtempSync(join(tmpdir(), 'hh-stats-build-'));
const vacancy = (_, id) => ({ id: `${id + 1}`, skills: ['SQL', 'C#, Go'], salary: { minimal: 1e5, maximal: null } });
writeFileSync(join(folder, 'raw.json'), JSON.stringify(Array.from({ length: 100 }, vacancy)));
await main(['-i', join(folder, 'raw.json'), '-f', 'csv']);
rmSync(folder, { recursive: true });
writeFileSync(join(root, 'dist', 'command.cache'), script.createCachedData());
