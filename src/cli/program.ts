import { Command } from 'commander';
import type { Host } from '../hh/options.js';
import { version } from '../hh/version.js';
import { addApiCommand } from './api/program.js';
import { addAuthCommands } from './auth/program.js';
import { type Flags, flagGroups, hostOption } from './flags.js';
import { printable } from './terminal.js';

const examples = `
Examples:
  hh-stats demo
  hh-stats -q Python -b "2 weeks ago" -f csv
  hh-stats --roles бухгалтер -a Казань -f html xlsx -o accountants
  hh-stats -i vacancies.xlsx --group-by experience

Searching needs HH_ACCESS_TOKEN, or HH_CLIENT_ID and HH_CLIENT_SECRET, from
your own application at https://dev.hh.ru. Files and the demo need nothing.`;

function withFlags(command: Command): Command {
  for (const [heading, options] of Object.entries(flagGroups())) {
    for (const option of options) command.addOption(option.helpGroup(heading));
  }
  return command;
}

/** Each action loads its code when it runs, so that --help stays quick. */
export function createProgram(): Command {
  const program = new Command('hh-stats')
    .description('Which skills employers on hh.ru ask for, and what they pay.')
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError('See hh-stats --help.')
    .configureOutput({ outputError: (message, write) => write(printable(message)) })
    .configureHelp({ optionTerm: (option) => option.flags.replace(/^--/, '    --'), minWidthToWrap: 24 })
    .helpOption('-h, --help', 'show this help')
    .version(version, '-v, --version', 'show the version')
    .addHelpText('after', examples);

  withFlags(program.command('demo'))
    .description('try it on an invented market; takes the usual flags')
    .action(async (flags: Flags) => (await import('./commands/demo.js')).demo(flags));

  for (const [name, description] of [
    ['areas', 'look up areas for -a'],
    ['roles', 'look up roles and categories for --roles'],
  ] as const) {
    program
      .command(name)
      .description(description)
      .argument('[text...]', 'part of a name, or an id')
      .addOption(hostOption())
      .action(async (words: string[], { host }: { host?: Host }) =>
        (await import('./commands/look-up.js')).lookUp(name, words.join(' '), host),
      );
  }

  addAuthCommands(program);
  addApiCommand(program);

  const cache = program.command('cache').description('show or clear the cache: cache info, cache clear');
  cache
    .command('info', { isDefault: true })
    .description('where it is and what it holds')
    .action(async () => (await import('./commands/cache.js')).showCache());
  cache
    .command('clear')
    .description('remove every cached vacancy, search and list')
    .action(async () => (await import('./commands/cache.js')).emptyCache());

  return withFlags(program)
    .allowExcessArguments()
    .action(async (flags: Flags) => {
      const [stray] = program.args;
      if (stray !== undefined) {
        const commands = program.commands.map((command) => command.name()).join(', ');
        program.error(
          `error: unexpected word '${stray}'. Search with -q, read a file with -i, or start with a command: ${commands}.`,
        );
      }
      await (await import('./commands/stats.js')).stats(flags, process.env);
    });
}
