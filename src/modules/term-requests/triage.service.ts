import { Injectable } from '@nestjs/common';
import { type EntityManager, IsNull, Not } from 'typeorm';
import type { Actor } from '../../core/accounts/user';
import { ValidsError } from '../../core/errors';
import { line, name, uuid } from '../../core/governance/fields';
import { parseContent, schemeNamed } from '../../core/governance/parse';
import { encodeJson } from '../../core/text/encoded-json';
import { isUuid } from '../../core/vocabulary/concept';
import { recordAudit } from '../../store/audit-log';
import { TermRequestRow } from '../../store/entities/term-request.entities';
import { Store } from '../../store/store';
import type { Transaction } from '../../store/transaction';
import { WorkflowService } from '../proposals/workflow.service';
import type { TakeUpDto, TermRequestDto, TermRequestListDto, TermRequestQueryDto } from './term-requests.dto';

/** What curators do with requests. The audit log cannot be erased, so it gets none of a request's text. */
@Injectable()
export class TriageService {
  constructor(
    private readonly store: Store,
    private readonly workflow: WorkflowService,
  ) {}

  async list({ state, limit = 1000, offset }: TermRequestQueryDto): Promise<TermRequestListDto> {
    const [rows, total] = await this.store.orm.manager.findAndCount(TermRequestRow, {
      where: { proposal: state === 'taken-up' ? Not(IsNull()) : IsNull() },
      order: { createdAt: 'DESC', id: 'ASC' },
      skip: offset,
      take: limit,
    });
    return { total, results: rows.map(viewOf) };
  }

  takeUp(actor: Actor, id: string, given: TakeUpDto): Promise<TermRequestDto> {
    return this.store.write(async (tx) => {
      const row = await findRequest(tx.manager, id);
      if (row.proposal) throw new ValidsError('conflict', 'This request has been taken up as a proposal already.');
      refuseContact(given, row.email);
      const proposal = await this.workflow.insert(tx, actor, contentOf(tx, given));
      await tx.manager.update(TermRequestRow, row.id, { proposal });
      await recordAudit(tx.manager, { actor, action: 'request.take-up', subject: row.id, details: { proposal } });
      return viewOf({ ...row, proposal });
    });
  }

  dismiss(actor: Actor, id: string): Promise<void> {
    return this.store.write(async ({ manager }) => {
      const row = await findRequest(manager, id);
      await manager.delete(TermRequestRow, row.id);
      await recordAudit(manager, { actor, action: 'request.dismiss', subject: row.id });
    });
  }
}

const viewOf = (row: TermRequestRow): TermRequestDto => ({ ...row, createdAt: row.createdAt.toISOString() });

async function findRequest(manager: EntityManager, id: string): Promise<TermRequestRow> {
  const row = isUuid(id) && (await manager.findOneBy(TermRequestRow, { id }));
  if (row) return row;
  throw new ValidsError('not-found', 'There is no such request. Another curator may have dismissed it.', {
    field: 'id',
  });
}

/**
 * Refuses text that holds the requester's e-mail address, since people sign what they write and a curator may copy it.
 */
function refuseContact(given: TakeUpDto, email: string): void {
  for (const field of ['label', 'longName', 'definition', 'rationale'] as const) {
    const text = line(given[field] ?? '', field).toLowerCase();
    if (email && text.includes(email.toLowerCase())) {
      const message = "A proposal is public, and this text holds the requester's e-mail address. Remove the address.";
      throw new ValidsError('malformed', message, { field });
    }
  }
}

function contentOf({ archive }: Transaction, given: TakeUpDto) {
  const snapshot = archive.snapshot();
  const label = name(given.label, 'label');
  const add = {
    op: 'add',
    scheme: schemeNamed(snapshot, given.scheme, 'scheme').name,
    parent: given.parent ? uuid(given.parent, 'parent') : null,
    label,
    longName: given.longName || undefined,
    definition: given.definition || undefined,
  };
  return encodeJson(parseContent(snapshot, { title: `Add ${label}`, rationale: given.rationale, changes: [add] }));
}
