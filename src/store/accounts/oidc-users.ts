import { isUserName, NAME_LENGTH, type Role } from '../../core/accounts/user';
import { UserRow } from '../entities/account.entities';
import type { Store } from '../store';
import { findUser, insertUser } from './users';

export interface OidcIdentity {
  issuer: string;
  subject: string;
  /** What the provider calls the person, best first. */
  names: string[];
}

/** Users are matched by issuer and subject alone: at many providers anyone can choose any name or address. */
export async function userOfIdentity(store: Store, identity: OidcIdentity, role: Role): Promise<UserRow> {
  const oidcIdentity = `${identity.issuer} ${identity.subject}`;
  const known = await store.orm.manager.findOneBy(UserRow, { oidcIdentity });
  if (known) return known;
  return store.write(async ({ manager }) => {
    const meanwhile = await manager.findOneBy(UserRow, { oidcIdentity });
    if (meanwhile) return meanwhile;
    const stem = identity.names.map((it) => it.normalize('NFKC').slice(0, NAME_LENGTH - 10)).find(isUserName) ?? 'user';
    let name = stem;
    for (let n = 2; await findUser(manager, name); n++) name = `${stem}-${n}`;
    return insertUser(manager, { name, role, oidcIdentity });
  });
}
