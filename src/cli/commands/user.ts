import { Argument, type Command, Option } from 'commander';
import { tokenExpiry } from '../../core/accounts/token-expiry';
import { COMMAND_LINE, type Role, ROLES, type User } from '../../core/accounts/user';
import type { Users, UserWithToken } from '../../store/accounts/users';
import { colour, printResult, table } from '../output/print';
import { readPassword } from '../password';
import { withStore } from '../source';

const expiresOption = () =>
  new Option(
    '--expires <when>',
    'end the token after a time such as 90d, or at 00:00 UTC on a date such as 2030-01-31; default: never',
  );

export function userCommand(program: Command): void {
  const user = program.command('user').description('manage users, their tokens and their passwords');
  const run = async <T>(work: (users: Users) => Promise<T>, render: (result: T) => string[]) => {
    const { Users } = await import('../../store/accounts/users.js');
    printResult(program.opts(), await withStore((store) => work(new Users(store))), render);
  };

  user
    .command('add <name>')
    .description('add a user and print the token')
    .addOption(new Option('--role <role>', 'what the user may do').choices(ROLES).default('contributor'))
    .option('--password', 'also set a password for the web app, from a prompt or standard input')
    .addOption(expiresOption())
    .action(async (name: string, options: { role: Role; password?: boolean; expires?: string }) => {
      const tokenExpiresAt = tokenExpiry(options.expires);
      const password = options.password ? await readPassword() : undefined;
      await run((users) => users.add(COMMAND_LINE, { name, role: options.role, password, tokenExpiresAt }), addedLines);
    });
  user
    .command('list')
    .description('list the users')
    .action(() => run((users) => users.list(), listLines));
  user
    .command('role <name>')
    .addArgument(new Argument('<role>').choices(ROLES))
    .description("change a user's role")
    .action((name: string, role: Role) => run((users) => users.update(COMMAND_LINE, name, { role }), stateLines));
  user
    .command('disable <name>')
    .description("refuse a user's token and logins from now on")
    .action((name: string) => run((users) => users.update(COMMAND_LINE, name, { disabled: true }), stateLines));
  user
    .command('enable <name>')
    .description("accept a disabled user's token and logins again")
    .action((name: string) => run((users) => users.update(COMMAND_LINE, name, { disabled: false }), stateLines));
  user
    .command('rotate <name>')
    .description("replace a user's token and print the new one")
    .addOption(expiresOption())
    .action((name: string, { expires }: { expires?: string }) =>
      run((users) => users.rotate(COMMAND_LINE, name, tokenExpiry(expires)), tokenLines),
    );
  user
    .command('password <name>')
    .description("set a user's password, from a prompt or standard input")
    .action(async (name: string) => {
      const password = await readPassword();
      await run(
        (users) => users.setPassword(COMMAND_LINE, name, password),
        (it) => [`Set the password of ${colour.bold(it.name)}.`],
      );
    });
}

const stateLines = ({ name, role, disabled }: User) => [
  `${colour.bold(name)} has the ${role} role${disabled ? ' and is disabled' : ''}.`,
];

const minute = (time: string) => `${time.slice(0, 16).replace('T', ' ')} UTC`;

const tokenLines = ({ name, token, tokenExpiresAt: end }: UserWithToken) => [
  `The token of ${name}, ${end ? `good until ${minute(end)} and ` : ''}shown only this once:`,
  `  ${token}`,
];

function tokenState({ tokenExpiresAt: end, tokenLastUsedAt: used }: User): string {
  const use = used ? `token last used ${minute(used)}` : 'no token use recorded';
  return end ? `${use}, ${new Date(end) > new Date() ? 'expires' : colour.red('expired')} ${minute(end)}` : use;
}

const addedLines = (user: UserWithToken) => [
  ...stateLines(user),
  ...tokenLines(user),
  ...(user.hasPassword ? [] : [colour.dim(`To log in to the web app: valids user password "${user.name}"`)]),
];

function listLines({ results }: { results: User[] }): string[] {
  if (results.length === 0) return ['There is no user yet. Add one with: valids user add NAME --role admin --password'];
  return table(
    results.map((user) => [
      colour.bold(user.name),
      user.role,
      [user.hasToken && 'token', user.hasPassword && 'password', user.oidc && 'OIDC'].filter(Boolean).join(', '),
      user.hasToken ? tokenState(user) : '',
      user.disabled ? colour.red('disabled') : '',
    ]),
  );
}
