// A proposal can be as large as a request, so these queries give encoded JSON for a worker to read.
import type { EntityManager } from 'typeorm';
import { ValidsError } from '../../core/errors';
import type { ProposalEvent, ReviewedRevision } from '../../core/governance/discussion';
import type { Rival } from '../../core/governance/draft';
import type { ProposalState } from '../../core/governance/proposal';
import { DECISIONS } from '../../core/governance/workflow';
import type { Encoded } from '../../core/text/encoded-json';
import { isUuid } from '../../core/vocabulary/concept';
import { asJsonList, selectJson } from '../select-json';
import type { EncodedProposals, HeadingJson, ProposalJson } from './json';

const HEADING = `id, number, state, revision, title, schemes, author, footprint, approvals, position, release, reverts,
  created_at AS "createdAt", updated_at AS "updatedAt", submitted_at AS "submittedAt",
  jsonb_array_length(changes) AS "changeCount"`;
const WHOLE = `${HEADING}, rationale, changes`;

const PUBLISHED_SINCE = asJsonList(`
  SELECT id, number, title, release, footprint FROM proposals
  WHERE p.state IN ('submitted', 'approved') AND release IN (SELECT name FROM releases WHERE date >= p.submitted_at)
  ORDER BY position`);

export interface FoundProposal {
  id: string;
  /** The bytes that its changes take in the database. */
  size: number;
}

/** Finds a proposal by its id or its number. */
export async function findProposal(manager: EntityManager, id: string, field = 'id'): Promise<FoundProposal> {
  const column = isUuid(id) ? 'id' : /^\d{1,9}$/.test(id) && 'number';
  const query = `SELECT id, pg_column_size(changes) AS size FROM proposals WHERE ${column} = $1`;
  const [found] = column ? await manager.query<FoundProposal[]>(query, [id]) : [];
  if (found) return found;
  throw new ValidsError('not-found', `There is no proposal "${id.slice(0, 100)}".`, { field });
}

/** Only the proposals are stored. The draft is worked out from them, so it follows every import. */
export function approvedProposals(manager: EntityManager): Promise<EncodedProposals> {
  return selectJson(manager, asJsonList(`SELECT ${WHOLE} FROM proposals WHERE state = 'approved' ORDER BY position`));
}

/** A proposal and any others of its release. */
export function publishedWith(manager: EntityManager, id: string): Promise<EncodedProposals> {
  const together = 'id = $1 OR release = (SELECT release FROM proposals WHERE id = $1)';
  return selectJson(manager, asJsonList(`SELECT ${WHOLE} FROM proposals WHERE ${together} ORDER BY position`), [id]);
}

export interface ProposalToChange extends ProposalJson {
  /** The proposals that were published since it was submitted. */
  published: Rival[];
  nextPosition: number;
}

export function proposalToChange(manager: EntityManager, id: string): Promise<Encoded<ProposalToChange>> {
  return selectJson(
    manager,
    `SELECT to_json(it) FROM (
       SELECT ${WHOLE}, (${PUBLISHED_SINCE}) AS published,
              (SELECT coalesce(max(position), 0) + 1 FROM proposals) AS "nextPosition"
       FROM proposals p WHERE id = $1) AS it`,
    [id],
  );
}

export interface ProposalToShow extends ProposalJson {
  published: Rival[];
  events: ProposalEvent[];
  /** What the viewer last reviewed, or else anyone. Its content is null if that is the present revision. */
  reviewed: ReviewedRevision | null;
}

export function proposalToShow(manager: EntityManager, id: string, viewer?: string): Promise<Encoded<ProposalToShow>> {
  const events = 'SELECT id, at, actor, kind, revision, comment, changes FROM proposal_events WHERE proposal = $1';
  return selectJson(
    manager,
    `SELECT to_json(it) FROM (
       SELECT ${WHOLE}, assessment, (${PUBLISHED_SINCE}) AS published, (${asJsonList(`${events} ORDER BY id`)}) AS events,
              (SELECT json_build_object('revision', revision, 'content', CASE WHEN revision <> p.revision THEN content END)
               FROM proposal_events WHERE id = (
                 SELECT id FROM proposal_events WHERE proposal = $1 AND kind = ANY($2)
                 ORDER BY actor->>'id' = $3 DESC, id DESC LIMIT 1)) AS reviewed
       FROM proposals p WHERE id = $1) AS it`,
    [id, DECISIONS, viewer],
  );
}

export interface ProposalFilter {
  states?: readonly ProposalState[];
  scheme?: string;
  /** The key or id of a user. */
  author?: string;
  release?: string;
}

const MATCHING = `FROM proposals
  WHERE ($1::text[] IS NULL OR state = ANY($1)) AND ($2::text IS NULL OR $2 = ANY(schemes))
    AND ($3::text IS NULL OR author->>'id' IN (SELECT id::text FROM users WHERE $3 IN (key, id::text)))
    AND ($4::text IS NULL OR release = $4)`;

const parametersOf = ({ states, scheme, author, release }: ProposalFilter) => [states, scheme, author, release];

export async function countProposals(manager: EntityManager, filter: ProposalFilter): Promise<number> {
  const query = `SELECT count(*)::integer AS total ${MATCHING}`;
  return (await manager.query<[{ total: number }]>(query, parametersOf(filter)))[0].total;
}

/** The matching proposals, newest first. */
export function proposalHeadings(
  manager: EntityManager,
  { limit, offset, ...filter }: ProposalFilter & { limit?: number; offset?: number },
): Promise<Encoded<HeadingJson[]>> {
  const query = `SELECT ${HEADING} ${MATCHING} ORDER BY number DESC LIMIT $5 OFFSET $6`;
  return selectJson(manager, asJsonList(query), [...parametersOf(filter), limit, offset]);
}
