import { InvalidArgumentError, Option } from 'commander';
import { defaultRequestsPerSecond, type Host, hosts } from '../hh/options.js';
import { type FormatName, formatNames } from '../report/formats.js';
import type { Order } from '../stats/report.js';
import type { QueryField } from '../vacancy/search.js';

/** The flags as typed. Defaults are filled in later, so that a run can tell what the user asked for. */
export interface Flags {
  areas?: string[];
  roles?: string[];
  specializations?: string[];
  query?: string;
  queryProperties?: QueryField[];
  exclude?: string[];
  experience?: string[];
  workFormat?: string[];
  employer?: string[];
  salaryRequired?: boolean;
  host?: Host;
  analysisBegin?: string;
  analysisEnd?: string;
  analysisIncrement?: string;
  requestFrequency?: number;
  pageSize?: number;
  errorOnLimit?: boolean;
  dryRun?: boolean;
  refresh?: boolean;
  offline?: boolean;
  /** False under --no-cache. */
  cache?: boolean;
  inputs?: string[];
  /** `true` when -D stands alone. */
  skillsDelimiters?: string[] | true;
  skillsAliases?: string;
  valueOfInterest?: number;
  order?: Order;
  compat?: boolean;
  format?: FormatName[];
  output?: string;
  top?: number;
}

function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

function positiveNumber(text: string): number {
  const value = Number(text.replace(',', '.'));
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('Give a number above zero, such as 8 or 0.5.');
}

export const hostOption = (): Option => new Option('--host <site>', 'the hh site to ask').choices(hosts);

/** By the heading that --help shows them under. */
export function flagGroups(): Record<string, Option[]> {
  return {
    'What to search:': [
      new Option('-a, --areas <area...>', 'ids or names (default: Moscow)'),
      new Option('--roles <role...>', 'ids, names, a category, or "any" (default: developers)'),
      new Option('-s, --specializations <id...>', "1.4.0's specializations, translated to roles"),
      new Option('-q, --query <text>', "words to find, in hh.ru's query language"),
      new Option('-p, --query-properties <field...>', 'where to look; by default in name and description').choices([
        'name',
        'description',
        'company_name',
      ]),
      new Option('--exclude <word...>', 'leave out vacancies with these words'),
      new Option('--experience <years...>', 'none, 1-3, 3-6 or 6+'),
      new Option('--work-format <format...>', 'on-site, remote, hybrid or field'),
      new Option('--employer <employer...>', 'ids or names'),
      new Option('-r, --salary-required', 'only vacancies that state a salary'),
      new Option('-b, --analysis-begin <time>', '2026-12-01, "2 weeks ago", вчера (default: "1 month ago")'),
      new Option('-e, --analysis-end <time>', "a plain date means that day's end (default: now)"),
      hostOption(),
    ],
    'Collecting:': [
      new Option(
        '-F, --request-frequency <n>',
        `requests a second, at most (default: ${defaultRequestsPerSecond})`,
      ).argParser(positiveNumber),
      new Option('-S, --page-size <n>', 'vacancies on a search page, up to 100 (default: 100)').argParser(
        wholeNumber(1),
      ),
      new Option(
        '-I, --analysis-increment <duration>',
        'search in windows of this length, such as "2 d"; never needed',
      ),
      new Option('-E, --error-on-limit', 'exit with 1 if the result is incomplete'),
      new Option('--refresh', 'fetch every vacancy again').conflicts('offline'),
      new Option('--offline', 'repeat a finished search from the cache').conflicts('cache'),
      new Option('--no-cache', 'neither read nor keep anything'),
      new Option('--dry-run', 'print the search as JSON and send nothing'),
    ],
    'Reading files:': [new Option('-i, --inputs <path...>', 'read vacancies from files, with no token')],
    'Skills:': [
      new Option('-D, --skills-delimiters [text...]', 'where to cut a tag that lists several (default: "," ";")'),
      new Option('-A, --skills-aliases <path>', 'a JSON file such as {"Go": ["Golang"]}'),
      new Option('-V, --value-of-interest <n>', 'the least count that a skill needs (default: 5)').argParser(
        wholeNumber(0),
      ),
    ],
    'Output:': [
      new Option('-f, --format <format...>', 'svg unless given').choices(formatNames),
      new Option('-o, --output <name>', 'write NAME.csv, NAME.svg and so on'),
      new Option('-O, --order <order>', 'by count (the default), or by a median salary').choices(['num', 'min', 'max']),
      new Option('--top <n>', 'skills in the chart (default: 30)').argParser(wholeNumber(1)),
      new Option('--compat', 'count exactly as hh-stats 1.4.0 did'),
    ],
  };
}
