import { Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import type { Actor } from '../../core/accounts/user';
import { counted } from '../../core/governance/impact';
import { readSheet } from '../../core/governance/sheet';
import { DRAFT } from '../../core/vocabulary/release';
import { API } from '../http/openapi';
import { Examiner } from './examiner';
import type { SheetCheckDto, SheetProposalDto } from './proposal.dto';
import type { SheetQueryDto } from './requests.dto';
import { Views } from './views.service';
import { Workflow } from './workflow.service';

const BYTES = 'application/vnd.valids.sheet';
const SHEET_BYTES = 5 * 2 ** 20;

/** A sheet arrives as bytes whatever type the client names, since its encoding is ours to tell. */
export function keepSheetsAsBytes(fastify: FastifyInstance): void {
  fastify.addContentTypeParser(BYTES, { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  fastify.addHook('onRoute', (route) => {
    if (route.method !== 'POST' || !route.url.startsWith(`/${API}/proposals/spreadsheet`)) return;
    route.bodyLimit = SHEET_BYTES;
    route.onRequest = [route.onRequest ?? []].flat().concat((request, _reply, done) => {
      request.raw.headers['content-type'] = BYTES;
      done();
    });
  });
}

@Injectable()
export class Sheets {
  constructor(
    private readonly examiner: Examiner,
    private readonly workflow: Workflow,
    private readonly views: Views,
  ) {}

  async check(body: unknown, query: SheetQueryDto): Promise<SheetCheckDto> {
    const { content, warnings } = await this.read(body, query);
    return { ...content, ...(await this.views.check(content)), warnings };
  }

  async propose(actor: Actor, body: unknown, query: SheetQueryDto): Promise<SheetProposalDto> {
    const { content, warnings } = await this.read(body, query);
    return { ...(await this.views.one(await this.workflow.create(actor, content), actor)), warnings };
  }

  private async read(body: unknown, query: SheetQueryDto) {
    const snapshot = (await this.examiner.source()).archive.snapshot(DRAFT);
    const file = { name: query.file || 'The sheet', bytes: body instanceof Uint8Array ? body : new Uint8Array() };
    const { changes, rationale, warnings } = readSheet(snapshot, file, query.scheme);
    const title =
      query.title || `Add ${counted(changes.length, 'keyword')} to ${snapshot.tree(changes[0]!.scheme).scheme.title}`;
    return {
      content: { title, rationale: [query.rationale, rationale].filter(Boolean).join('\n\n'), changes },
      warnings,
    };
  }
}
