// The same count and medians in DuckDB, as a process of its own: node duckdb.js FILE
import { DuckDBInstance } from '@duckdb/node-api';

const [path] = process.argv.slice(2);
const vacancies = path.endsWith('.json')
  ? `SELECT skills, salary.minimal AS low, salary.maximal AS high FROM read_json($path, format = 'array',
       columns = {id: 'VARCHAR', skills: 'VARCHAR[]', salary: 'STRUCT(minimal DOUBLE, maximal DOUBLE)'})`
  : `SELECT string_split(key_skills[3:-3], ''', ''') AS skills, salary_from::DOUBLE AS low, salary_to::DOUBLE AS high
     FROM read_csv($path, header = true, all_varchar = true)`;
const instance = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
const result = await (await instance.connect()).runAndReadAll(
  `SELECT skill, count(*) AS n, round_even(median(low), 0), round_even(median(high), 0)
   FROM (SELECT unnest(skills) AS skill, low, high FROM (${vacancies})) GROUP BY skill HAVING n >= 5 ORDER BY n DESC`,
  { path },
);
console.log(
  result
    .getRows()
    .map((row) => row.join())
    .join('\n'),
);
