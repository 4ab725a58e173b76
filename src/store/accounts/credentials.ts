import { type EntityManager, LessThan } from 'typeorm';
import type { Actor } from '../../core/accounts/user';
import { SessionRow, UserRow } from '../entities/account.entities';
import { digest, newSecret } from './secrets';

// Asked of the database each time, so that a disabled user is out at once on every replica.

export function userOfToken(manager: EntityManager, token: string): Promise<UserRow | null> {
  return manager.findOneBy(UserRow, { tokenHash: digest(token), disabled: false });
}

export function userOfSession(manager: EntityManager, secret: string): Promise<UserRow | null> {
  return manager
    .createQueryBuilder(UserRow, 'user')
    .innerJoin(SessionRow, 'session', 'session.userId = user.id')
    .where('session.hash = :hash AND session.expiresAt > :now', { hash: digest(secret), now: new Date() })
    .andWhere({ disabled: false })
    .getOne();
}

/** Returns the secret for the cookie. */
export async function openSession(manager: EntityManager, user: Actor, seconds: number): Promise<string> {
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + seconds * 1000);
  await manager.delete(SessionRow, { expiresAt: LessThan(new Date()) });
  await manager.insert(SessionRow, { hash: digest(secret), userId: user.id, expiresAt });
  return secret;
}

export async function closeSession(manager: EntityManager, secret: string): Promise<void> {
  await manager.delete(SessionRow, { hash: digest(secret) });
}
