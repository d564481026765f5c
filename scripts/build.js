import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licences } from './licences.js';
import { buildStamp, root, sourcesDigest } from './stamps.js';

const dist = join(root, 'dist');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
rmSync(dist, { recursive: true, force: true });

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: {
    bin: 'src/cli/bin.ts',
    index: 'src/index.ts',
    client: 'src/hh/index.ts',
    sandbox: 'src/sandbox/index.ts',
  },
  outdir: dist,
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  // The small libraries that every run needs are development dependencies, bundled in to save their loading time.
  external: Object.keys(manifest.dependencies),
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  metafile: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  charset: 'utf8',
  logLevel: 'warning',
});
chmodSync(join(dist, 'bin.js'), 0o755);
writeFileSync(join(dist, 'LICENCES.txt'), licences(Object.keys(metafile.inputs)));

const tsc = join(root, 'node_modules/typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], { cwd: root, stdio: 'inherit' });
writeFileSync(buildStamp, sourcesDigest());
