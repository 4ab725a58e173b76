import type { EntityManager } from 'typeorm';
import type { Person } from '../../core/governance/proposal';
import { DECISIONS } from '../../core/governance/workflow';
import { ProposalRow } from '../entities/proposal.entities';
import { sendJson } from '../send-json';
import type { Transaction } from '../transaction';
import type { EncodedStep } from './json';

/** The database copies the wording from the proposal's row, so that it is sent only once. */
const WORDING = "jsonb_build_object('title', title, 'rationale', rationale, 'changes', changes)";

/** Stores a step in the proposal, its discussion and the audit log. */
export async function saveStep(transaction: Transaction, actor: Person, step: EncodedStep): Promise<void> {
  const { manager } = transaction;
  const { id, kind, comment, about, details } = step;
  await saveFields(manager, step);
  await manager.query(
    `INSERT INTO proposal_events (proposal, at, actor, kind, revision, comment, changes, content)
     SELECT id, updated_at, $2, $3, revision, $4, ARRAY(SELECT json_array_elements_text($5)),
            CASE WHEN $3 = ANY($6) THEN ${WORDING} END
     FROM proposals WHERE id = $1`,
    [id, { id: actor.id, name: actor.name }, kind, comment, about, DECISIONS],
  );
  await manager.query(
    `INSERT INTO audit_log (actor_id, actor, action, subject, details)
     SELECT $2, $3, 'proposal.' || $4, id,
            jsonb_build_object('number', number, 'title', title, 'state', state, 'revision', revision) || $5
              || CASE WHEN $4 IN ('create', 'edit') THEN ${WORDING} ELSE '{}' END
     FROM proposals WHERE id = $1`,
    [id, actor.id, actor.name, kind, { ...(comment && { comment }), ...details }],
  );
  if (step.changesDraft) transaction.touch();
}

async function saveFields(manager: EntityManager, { id, kind, fields, examined, assessment }: EncodedStep) {
  const values: Record<string, unknown> = { ...fields };
  for (const [column, json] of Object.entries({ ...examined, ...(assessment && { assessment }) })) {
    const sql = await sendJson(manager, column, json);
    values[column] = () => sql;
  }
  const query = manager.createQueryBuilder();
  await (
    kind === 'create'
      ? query.insert().into(ProposalRow).values(values)
      : query.update(ProposalRow, values).where({ id })
  ).execute();
}
