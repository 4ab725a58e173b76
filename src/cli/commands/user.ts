import { Argument, type Command, Option } from 'commander';
import { COMMAND_LINE, type Role, ROLES, type User } from '../../core/accounts/user';
import type { Users, UserWithToken } from '../../store/accounts/users';
import { colour, report, table } from '../output/print';
import { readPassword } from '../password';
import { withStore } from '../source';

export function userCommand(program: Command): void {
  const user = program.command('user').description('manage users, their tokens and their passwords');
  const run = async <T>(work: (users: Users) => Promise<T>, render: (result: T) => string[]) => {
    const { Users } = await import('../../store/accounts/users.js');
    report(program.opts(), await withStore((store) => work(new Users(store))), render);
  };

  user
    .command('add <name>')
    .description('add a user and print the token')
    .addOption(new Option('--role <role>', 'what the user may do').choices(ROLES).default('contributor'))
    .option('--password', 'also set a password for the web app, from a prompt or standard input')
    .action(async (name: string, options: { role: Role; password?: boolean }) => {
      const password = options.password ? await readPassword() : undefined;
      await run((users) => users.add(COMMAND_LINE, { name, role: options.role, password }), addedLines);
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
    .description('shut a user out at once')
    .action((name: string) => run((users) => users.update(COMMAND_LINE, name, { disabled: true }), stateLines));
  user
    .command('enable <name>')
    .description('let a disabled user in again')
    .action((name: string) => run((users) => users.update(COMMAND_LINE, name, { disabled: false }), stateLines));
  user
    .command('rotate <name>')
    .description("replace a user's token and print the new one")
    .action((name: string) => run((users) => users.rotate(COMMAND_LINE, name), tokenLines));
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

const tokenLines = ({ name, token }: UserWithToken) => [`The token of ${name}, shown only this once:`, `  ${token}`];

const addedLines = (user: UserWithToken) => [
  ...stateLines(user),
  ...tokenLines(user),
  ...(user.hasPassword ? [] : [colour.dim(`To log in to the web app: valids user password "${user.name}"`)]),
];

function listLines({ results }: { results: User[] }): string[] {
  if (results.length === 0) return ['There is no user yet. Add one with: valids user add NAME --role admin --password'];
  return table(
    results.map(({ name, role, hasToken, hasPassword, oidc, disabled }) => [
      colour.bold(name),
      role,
      [hasToken && 'token', hasPassword && 'password', oidc && 'OIDC'].filter(Boolean).join(', '),
      disabled ? colour.red('disabled') : '',
    ]),
  );
}
