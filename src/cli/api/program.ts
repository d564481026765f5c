import { type Command, InvalidArgumentError } from 'commander';
import type { Host } from '../../hh/options.js';
import { accountOption, hostOption } from '../flags.js';

export type Pair = readonly [name: string, value: string];

export interface ApiFlags {
  method: string;
  rawField?: Pair[];
  field?: Pair[];
  header?: Pair[];
  input?: string;
  form?: boolean;
  paginate?: boolean;
  include?: boolean;
  account?: string;
  host?: Host;
}

function pairs(pattern: RegExp, example: string): (text: string, earlier?: Pair[]) => Pair[] {
  return (text, earlier = []) => {
    const [, name, value = ''] = pattern.exec(text) ?? [];
    if (name === undefined) throw new InvalidArgumentError(`Write it like ${example}`);
    return [...earlier, [name, value]];
  };
}

function method(text: string): string {
  if (/^(?:GET|HEAD|POST|PUT|PATCH|DELETE)$/i.test(text)) return text.toUpperCase();
  throw new InvalidArgumentError('Give GET, HEAD, POST, PUT, PATCH or DELETE.');
}

export function addApiCommand(program: Command): void {
  const field = pairs(/^([^=]+)=(.*)$/s, 'text=Python');
  program
    .command('api')
    .description("make any call to hh.ru's API with your credentials")
    .argument('<path>', 'such as /me or "/vacancies?text=Python"')
    .option(
      '-X, --method <method>',
      'fields go in the query of a GET or a DELETE, and otherwise in the body',
      method,
      'GET',
    )
    .option('-f, --raw-field <key=value>', 'a text field; a[b]=1 nests, and a[]=1 adds to a list', field)
    .option(
      '-F, --field <key=value>',
      'the same, but numbers, true, false and null are typed, and @FILE is read',
      field,
    )
    .option('-H, --header <name:value>', 'a request header', pairs(/^([\w-]+):\s*([ -~]*)$/, '"Accept-Language: en"'))
    .option('--input <file>', 'a JSON body; "-" is stdin')
    .option('--form', 'send fields as a form; the default under /negotiations')
    .option('--paginate', 'fetch every page, and print their items as one list')
    .option('-i, --include', "print the reply's status and headers too")
    .addOption(accountOption())
    .addOption(hostOption())
    .action(async (path: string, flags: ApiFlags) => (await import('../commands/api.js')).callApi(path, flags));
}
