import { Inject, Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { type Actor, userKey } from '../../core/accounts/user';
import { line, oneOf } from '../../core/governance/fields';
import { schemeNamed } from '../../core/governance/parse';
import { STATES } from '../../core/governance/proposal';
import { OPEN, type Policy } from '../../core/governance/workflow';
import { DEFAULT_PAGE_SIZE } from '../../core/reading/page';
import {
  countProposals,
  findProposal,
  type ProposalFilter,
  proposalHeadings,
  proposalToChange,
  proposalToShow,
} from '../../store/proposals/read';
import { Store } from '../../store/store';
import { areSmallProposals } from '../../workers/planner';
import type { Check } from '../../workers/tasks/proposal-replies';
import { Offload } from '../http/offload';
import { POLICY } from './policy';
import type { QueueQueryDto } from './requests.dto';
import type { Viewer } from './viewer';

/** A worker examines the draft once for all its tasks, so only a very large one makes a read wait behind imports. */
const SMALL_DRAFT_BYTES = 2 * 2 ** 20;

/** Replies about proposals. A worker writes each, and its input is loaded only when the worker is free. */
@Injectable()
export class ProposalViews {
  constructor(
    private readonly store: Store,
    private readonly offload: Offload,
    @Inject(POLICY) private readonly policy: Policy,
  ) {}

  async check(reply: FastifyReply, given: Pick<Check, 'content' | 'warnings'>, replacing?: string): Promise<Buffer> {
    const manager = await this.manager();
    const found = replacing ? await findProposal(manager, replacing, 'proposal') : undefined;
    const input = async () => ({
      ...given,
      policy: this.policy,
      replacing: found && (await proposalToChange(manager, found.id)),
    });
    return this.offload.send(reply, 'checkProposal', input, this.isSmall(given.content.length, found?.size));
  }

  /** The reply to a read of one proposal, or to a write. */
  async one(reply: FastifyReply, idOrNumber: string, viewer: Viewer, warnings?: string[]): Promise<Buffer> {
    const manager = await this.manager();
    const { id, size } = await findProposal(manager, idOrNumber);
    const input = async () => ({
      ...{ viewer, policy: this.policy, warnings },
      stored: await proposalToShow(manager, id, viewer?.id),
    });
    const send = ['GET', 'HEAD'].includes(reply.request.method) ? 'send' : 'sendAfterWrite';
    return this.offload[send](reply, 'showProposal', input, this.isSmall(size));
  }

  async queue(reply: FastifyReply, query: QueueQueryDto, viewer: Viewer): Promise<Buffer> {
    const manager = await this.manager();
    const { limit = DEFAULT_PAGE_SIZE, offset } = query;
    const filter = this.filterOf(query);
    const input = async () => ({
      ...{ viewer, policy: this.policy, release: query.release || this.store.archive.release().name },
      total: await countProposals(manager, filter),
      headings: await proposalHeadings(manager, { ...filter, limit, offset }),
    });
    const isShort = limit <= DEFAULT_PAGE_SIZE || (await countProposals(manager, filter)) <= DEFAULT_PAGE_SIZE;
    return this.offload.send(reply, 'listProposals', input, isShort && this.isSmall());
  }

  async waiting(reply: FastifyReply, viewer: Actor): Promise<Buffer> {
    const manager = await this.manager();
    const input = async () => ({
      viewer,
      policy: this.policy,
      headings: await proposalHeadings(manager, { states: OPEN }),
    });
    return this.offload.send(reply, 'listWaiting', input, this.isSmall());
  }

  async draft(reply: FastifyReply, viewer: Viewer): Promise<Buffer> {
    const manager = await this.manager();
    const input = async () => ({
      ...{ viewer, policy: this.policy },
      headings: await proposalHeadings(manager, { states: ['approved'] }),
    });
    return this.offload.send(reply, 'describeDraft', input, this.isSmall());
  }

  /** Proposals are read from the database, so memory must first catch up with what other replicas wrote. */
  private async manager() {
    await this.store.refresh();
    return this.store.orm.manager;
  }

  private isSmall(...sizes: (number | undefined)[]): boolean {
    return this.store.approved.length <= SMALL_DRAFT_BYTES && areSmallProposals(...sizes);
  }

  private filterOf({ state, scheme, author, release }: QueueQueryDto): ProposalFilter {
    const { archive } = this.store;
    return {
      states: state ? state.split(',').map((it) => oneOf(STATES)(it.trim(), 'state')) : undefined,
      scheme: scheme ? schemeNamed(archive.snapshot(), scheme, 'scheme').name : undefined,
      author: author ? userKey(line(author, 'author')) : undefined,
      release: release ? archive.release(release).name : undefined,
    };
  }
}
