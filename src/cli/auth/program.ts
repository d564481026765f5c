import { type Command, Option } from 'commander';
import { accountOption } from '../flags.js';

export interface LoginFlags {
  redirectUri: string;
  /** False under --no-browser. */
  browser: boolean;
  forceLogin?: boolean;
  skipChooseAccount?: boolean;
  account?: string;
}

export function addAuthCommands(program: Command): void {
  const auth = program.command('auth').description('log in to hh.ru: auth login, token, status, accounts, logout');
  const actions = (): Promise<typeof import('../commands/auth.js')> => import('../commands/auth.js');
  const inspections = (): Promise<typeof import('../commands/auth-status.js')> => import('../commands/auth-status.js');
  auth
    .command('login')
    .description('log in as a user; needs HH_CLIENT_ID and HH_CLIENT_SECRET')
    .addOption(
      new Option('--redirect-uri <uri>', 'as registered for your application').default(
        'http://localhost:8765/callback',
      ),
    )
    .option('--no-browser', 'only print the link')
    .option('--force-login', 'ask for the password even if hh.ru knows the user')
    .option('--skip-choose-account', 'go on as the user that hh.ru knows')
    .addOption(accountOption())
    .action(async (flags: LoginFlags) => (await actions()).logIn(flags));
  auth
    .command('token')
    .description('store a ready token, read from stdin')
    .allowExcessArguments()
    .action(async (_, { args }: Command) => (await actions()).storeToken(args.length > 0));
  auth
    .command('status', { isDefault: true })
    .description('show which token is in use, and whether it works')
    .addOption(accountOption())
    .action(async ({ account }: { account?: string }) => (await inspections()).showStatus(account));
  auth
    .command('accounts')
    .description("list the user's work accounts, for --account")
    .addOption(accountOption())
    .action(async ({ account }: { account?: string }) => (await inspections()).listAccounts(account));
  auth
    .command('logout')
    .description("revoke the user's token and forget it")
    .option('--local', 'only forget it, without asking hh.ru')
    .action(async ({ local }: { local?: boolean }) => (await actions()).logOut(local === true));
}
