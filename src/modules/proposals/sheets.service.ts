import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Actor } from '../../core/accounts/user';
import { malformed } from '../../core/governance/fields';
import { Store } from '../../store/store';
import { Offload } from '../http/offload';
import { readUpload } from '../http/upload';
import type { SheetQueryDto } from './requests.dto';
import { ProposalViews } from './views.service';
import { WorkflowService } from './workflow.service';

@Injectable()
export class SheetsService {
  constructor(
    private readonly store: Store,
    private readonly workflow: WorkflowService,
    private readonly views: ProposalViews,
    private readonly offload: Offload,
  ) {}

  async check(reply: FastifyReply, query: SheetQueryDto): Promise<Buffer> {
    return this.views.check(reply, await this.read(reply, query));
  }

  async propose(actor: Actor, reply: FastifyReply, query: SheetQueryDto): Promise<Buffer> {
    const { content, warnings } = await this.read(reply, query);
    return this.views.one(reply, await this.workflow.create(actor, content), actor, warnings);
  }

  private async read(reply: FastifyReply, query: SheetQueryDto) {
    const name = query.file || 'The sheet';
    const { files, fields } = await readUpload(reply.request, name);
    const [file = { name, bytes: new Uint8Array() }] = files;
    if (fields[0]) throw malformed(fields[0][0].slice(0, 50), 'is no file; options go in the query');
    if (files.length > 1) throw malformed('', 'must be one CSV file or workbook, alone or in a form');
    await this.store.refresh();
    return this.offload.run(reply, 'readSpreadsheet', { files: [file], query });
  }
}
