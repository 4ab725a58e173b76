import { type EntityManager, LessThan } from 'typeorm';
import type { Actor } from '../../core/accounts/user';
import { SessionRow, UserRow } from '../entities/account.entities';
import { isOutage } from '../database/outage';
import { digest, newSecret } from './secrets';

/** A token's last use is written at most this often. */
const USE_PRECISION_MS = 60_000;

// Credentials are read from the database on every request, so that a disabled user is refused at once on every replica.

/** Finds the user of a token. The caller must check whether the token has expired. */
export function userOfToken(manager: EntityManager, token: string): Promise<UserRow | null> {
  return manager.findOneBy(UserRow, { tokenHash: digest(token), disabled: false });
}

export async function recordTokenUse(manager: EntityManager, { tokenHash, tokenUsedAt }: UserRow): Promise<void> {
  const stale = new Date(Date.now() - USE_PRECISION_MS);
  if (tokenUsedAt && tokenUsedAt > stale) return;
  // The time of last use is only a hint, so the request neither waits for a lock nor fails on a full disk to record it.
  await manager
    .query(
      `UPDATE users SET token_used_at = $1 WHERE id IN (
         SELECT id FROM users WHERE token_hash = $2 AND (token_used_at IS NULL OR token_used_at <= $3)
         FOR NO KEY UPDATE SKIP LOCKED)`,
      [new Date(), tokenHash, stale],
    )
    .catch((error: unknown) => {
      if (!isOutage(error)) throw error;
    });
}

export function userOfSession(manager: EntityManager, secret: string): Promise<UserRow | null> {
  return manager
    .createQueryBuilder(UserRow, 'user')
    .innerJoin('user.sessions', 'session')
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
