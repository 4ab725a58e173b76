import type { EntityManager } from 'typeorm';
import { AuditRow } from './entities/account.entities';

/** A user, or `COMMAND_LINE`. */
export interface AuditActor {
  id?: string;
  name: string;
}

export interface AuditEvent {
  actor: AuditActor;
  /** A kind of thing and a verb, such as `user.disable` or `proposal.submit`. */
  action: string;
  /** The name or id of the thing. */
  subject: string;
  /** The details must never hold a secret. */
  details?: object;
}

/** PostgreSQL stores neither a NUL nor half a surrogate pair. */
const storable = (text: string): string => text.replace(/[\0\p{Surrogate}]/gu, '\uFFFD');

/** Pass the manager of the change itself, so that both are stored or neither is. */
export async function recordAudit(manager: EntityManager, event: AuditEvent): Promise<void> {
  const { actor, action, subject, details = {} } = event;
  const json = JSON.stringify(details, (_key, value: unknown) => (typeof value === 'string' ? storable(value) : value));
  await manager.insert(AuditRow, {
    actorId: actor.id ?? null,
    actor: actor.name,
    action,
    subject: storable(subject),
    details: JSON.parse(json) as object,
  });
}
