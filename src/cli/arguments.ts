import type { Command, Option } from 'commander';
import { UsageError } from './errors.js';

/** Only the flags of hh-stats 1.4.0 can be shortened, so that a new flag never makes an old command ambiguous. */
const shortenable = [
  '--version',
  '--help',
  '--areas',
  '--specializations',
  '--query',
  '--query-properties',
  '--salary-required',
  '--analysis-begin',
  '--analysis-end',
  '--analysis-increment',
  '--request-frequency',
  '--page-size',
  '--value-of-interest',
  '--error-on-limit',
  '--skills-delimiters',
  '--skills-aliases',
  '--order',
  '--format',
  '--inputs',
  '--output',
];

function expanded(flag: string): string {
  const candidates = shortenable.filter((long) => long.startsWith(flag));
  if (candidates.length > 1) throw new UsageError(`${flag} could mean ${candidates.join(', ')}. Write more of it.`);
  return candidates[0] ?? flag;
}

/** Rewrites what Python's argparse accepts and commander does not: shortened flags and `-V=3`. */
export function asArgparse(words: readonly string[], program: Command): string[] {
  const command = program.commands.find((subcommand) => subcommand.name() === words[0]) ?? program;
  if (!command.options.some((option) => option.long === '--areas')) return [...words];
  const find = (flag: string): Option | undefined =>
    command.options.find((option) => option.long === flag || option.short === flag);
  const result: string[] = [];
  let awaitingValue: string | undefined;
  for (const word of words) {
    if (awaitingValue !== undefined && find(word)) {
      throw new UsageError(`${awaitingValue} needs a value, but the flag ${word} follows it.`);
    }
    const [, typed, value] = /^(--[^=\s]+|-[a-z])(?:=(.*))?$/is.exec(word) ?? [];
    if (awaitingValue !== undefined || typed === undefined) {
      result.push(word);
      awaitingValue = undefined;
      continue;
    }
    const flag = find(typed) || !typed.startsWith('--') ? typed : expanded(typed);
    const option = find(flag);
    result.push(value === undefined ? flag : `${option?.long ?? flag}=${value}`);
    awaitingValue = option?.required && value === undefined ? flag : undefined;
  }
  return result;
}
