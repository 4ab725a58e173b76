import { Inject, Injectable } from '@nestjs/common';
import type { Actor } from '../../core/accounts/user';
import { filled, prose } from '../../core/governance/fields';
import type { Policy } from '../../core/governance/workflow';
import { findProposal, proposalToChange, publishedWith } from '../../store/proposals/read';
import { saveStep } from '../../store/proposals/save';
import { Store } from '../../store/store';
import type { Transaction } from '../../store/transaction';
import { areSmallProposals } from '../../workers/planner';
import type { Change, EncodedContent } from '../../workers/tasks/proposals';
import { Workers } from '../../workers/workers';
import { POLICY } from './policy';
import type { CommentDto, ReviewDto, StrikeDto } from './requests.dto';

/**
 * The actions on a proposal. A worker decides what each does, and each is one write, so it sees every action before it.
 * Each returns the proposal's id.
 */
@Injectable()
export class WorkflowService {
  constructor(
    private readonly store: Store,
    private readonly workers: Workers,
    @Inject(POLICY) private readonly policy: Policy,
  ) {}

  create(actor: Actor, content: EncodedContent): Promise<string> {
    return this.store.write((tx) => this.insert(tx, actor, content));
  }

  /** Drafts the proposal that undoes a published one. The warnings say what it keeps. */
  revert(actor: Actor, idOrNumber: string): Promise<{ id: string; warnings: string[] }> {
    return this.store.write(async (tx) => {
      const { id } = await findProposal(tx.manager, idOrNumber);
      const together = await publishedWith(tx.manager, id);
      const input = { id, together, actor, policy: this.policy };
      const { content, warnings } = await this.workers.run('reverseProposal', input, this.optionsFor(together));
      return { id: await this.insert(tx, actor, content, id), warnings };
    });
  }

  edit(actor: Actor, id: string, content: EncodedContent): Promise<string> {
    return this.change(actor, id, { kind: 'edit' }, content);
  }

  submit(actor: Actor, id: string): Promise<string> {
    return this.change(actor, id, { kind: 'submit' });
  }

  review(actor: Actor, id: string, { decision, comment, revision }: ReviewDto): Promise<string> {
    return this.change(actor, id, { kind: decision, comment: prose(comment ?? '', 'comment'), revision });
  }

  /** Strikes out some changes, or reinstates them. */
  strike(
    kind: 'strike' | 'reinstate',
    actor: Actor,
    id: string,
    { changes, comment, revision }: StrikeDto,
  ): Promise<string> {
    return this.change(actor, id, { kind, about: changes, comment: prose(comment ?? '', 'comment'), revision });
  }

  withdraw(actor: Actor, id: string): Promise<string> {
    return this.change(actor, id, { kind: 'withdraw' });
  }

  comment(actor: Actor, id: string, { comment: text, change, revision }: CommentDto): Promise<string> {
    const comment = filled(prose(text, 'comment'), 'comment');
    return this.change(actor, id, { kind: 'comment', about: [change ?? []].flat(), comment, revision });
  }

  /** Creates a proposal as part of the caller's write. */
  async insert(tx: Transaction, actor: Actor, content: EncodedContent, reverts?: string): Promise<string> {
    const input = { content, reverts, actor, policy: this.policy };
    const { step } = await this.workers.run('createProposal', input, this.optionsFor(content));
    await saveStep(tx, actor, step);
    return step.id;
  }

  private change(actor: Actor, idOrNumber: string, request: Change['request'], content?: EncodedContent) {
    return this.store.write(async (tx) => {
      const { id } = await findProposal(tx.manager, idOrNumber);
      const stored = await proposalToChange(tx.manager, id);
      const input = { request, content, stored, actor, policy: this.policy };
      const { step } = await this.workers.run('changeProposal', input, this.optionsFor(stored, content));
      if (step) await saveStep(tx, actor, step);
      return id;
    });
  }

  private optionsFor(proposals: Buffer, more?: Buffer) {
    return { small: areSmallProposals(this.store.approved.length, proposals.length, more?.length), urgent: true };
  }
}
