import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { pageOf } from '../../core/reading/page';
import type { AuditActor } from '../../store/audit-log';
import { UsageSourceRow } from '../../store/entities/usage.entities';
import { Store } from '../../store/store';
import { forgetCounts, saveCounts, unknownKeywords } from '../../store/usage/counts';
import type { WindowQueryDto } from '../http/input';
import { jsonFile, Offload } from '../http/offload';
import type * as Dto from './usage.dto';

@Injectable()
export class UsageService {
  constructor(
    private readonly store: Store,
    private readonly offload: Offload,
  ) {}

  async sources({ limit = 100, offset }: WindowQueryDto): Promise<Dto.UsageSourceListDto> {
    const rows = await this.store.orm.manager.find(UsageSourceRow, { order: { source: 'ASC' } });
    return pageOf(this.store.archive.snapshot().name, rows, { limit, offset }, (row) => row);
  }

  async save(actor: AuditActor, reply: FastifyReply): Promise<Dto.UsageSourceDto> {
    const counts = await this.offload.run(reply, 'readCounts', { files: [jsonFile(reply.request)] });
    return this.store.write((transaction) => saveCounts(transaction, actor, counts));
  }

  forget(actor: AuditActor, source: string): Promise<void> {
    return this.store.write((transaction) => forgetCounts(transaction, actor, source));
  }

  suggestions(query: Dto.SuggestionsQueryDto, reply: FastifyReply): Promise<Buffer> {
    const { minRecords = 2, limit = 100, offset, scheme } = query;
    return this.offload.send(reply, 'suggestions', async () => ({
      ...{ scheme, limit, offset },
      unknown: await unknownKeywords(this.store.orm.manager, minRecords),
    }));
  }
}
