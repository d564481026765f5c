import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Measurement, measure } from '../measure.js';
import { atMost, type Benchmark, type Row, reported, under } from '../rows.js';
import { inScratchFolder, invent, type Layout } from './invent.js';

export const bin = fileURLToPath(new URL('../../dist/bin.cjs', import.meta.url));
const duckdb = fileURLToPath(new URL('./duckdb.js', import.meta.url));

async function succeeded(words: string[]): Promise<Measurement> {
  const run = await measure(words, {}).done;
  if (run.code !== 0) throw new Error(run.stderr);
  return run;
}

const ours = (path: string): Promise<Measurement> => succeeded([bin, '-i', path, '-f', 'csv', '--offline']);
const middle = (runs: Measurement[]): Measurement =>
  runs.sort((a, b) => a.wallSeconds - b.wallSeconds)[runs.length >> 1] as Measurement;

/** The middle of three runs each, taken in turn. */
async function beside(count: number, layout: Layout): Promise<{ our: Measurement; their: Measurement; rows: Row[] }> {
  return inScratchFolder(async (folder) => {
    const path = invent(folder, count, layout);
    const runs: [Measurement[], Measurement[]] = [[], []];
    for (let round = 0; round < 3; round++) {
      runs[0].push(await ours(path));
      runs[1].push(await succeeded([duckdb, path]));
    }
    const [our, their] = [middle(runs[0]), middle(runs[1])];
    const theirLines = new Set(their.stdout.trim().split('\n'));
    const ourLines = our.stdout.trim().split('\r\n').slice(1);
    const differing =
      Math.max(ourLines.length, theirLines.size) - ourLines.filter((line) => theirLines.has(line)).length;
    const rows = [
      reported('File', statSync(path).size / 1e6, 'MB'),
      reported('Skills', ourLines.length),
      atMost("Rows that differ from DuckDB's", differing, 0),
      reported("DuckDB's time", their.wallSeconds, 's'),
      reported("DuckDB's memory", their.peakMegabytes, 'MB'),
    ];
    return { our, their, rows };
  });
}

export const raw: Benchmark = async (sized) => {
  const { our, their, rows } = await beside(sized(1_000_000), 'json');
  return [
    ...rows,
    atMost('Time', our.wallSeconds, their.wallSeconds, 's'),
    under('Memory', our.peakMegabytes, 450, 'MB'),
  ];
};

export const csv: Benchmark = async (sized) => {
  const { our, rows } = await beside(sized(1_000_000), 'csv');
  return [...rows, reported('Time', our.wallSeconds, 's'), reported('Memory', our.peakMegabytes, 'MB')];
};

export const huge: Benchmark = (sized) =>
  inScratchFolder(async (folder) => {
    const small = invent(folder, sized(1_000_000), 'json');
    const tenth = middle([await ours(small), await ours(small), await ours(small)]);
    const count = sized(10_000_000);
    const path = invent(folder, count, 'json');
    const { wallSeconds, peakMegabytes, stderr } = await ours(path);
    if (!stderr.includes(`${count.toLocaleString('en')} vacancies`)) throw new Error(stderr);
    return [
      reported('File', statSync(path).size / 1e6, 'MB'),
      reported('Time', wallSeconds, 's'),
      reported('Memory', peakMegabytes, 'MB'),
      atMost('Times as long as a tenth of it', wallSeconds / tenth.wallSeconds, 11),
    ];
  });
