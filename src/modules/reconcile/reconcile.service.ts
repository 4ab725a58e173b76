import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { html } from '../../core/text/markup';
import { fold } from '../../core/text/normalise';
import { Reader } from '../../core/reading/reader';
import { entityOf, typeOf } from '../../core/protocols/reconcile/candidates';
import { EXTENSION_COLUMNS } from '../../core/protocols/reconcile/properties';
import { baseUrl } from '../http/base-url';
import { Offload } from '../http/offload';
import { Searcher } from '../http/searcher';
import type { ReconcileQueryDto, SuggestQueryDto } from './reconcile.dto';

const matching = <T extends { id: string; name: string }>(items: T[], { prefix = '', cursor }: SuggestQueryDto) => ({
  result: items.filter(({ id, name }) => fold(`${id} ${name}`).includes(fold(prefix))).slice(cursor),
});

/** Version 0.2 of the W3C reconciliation API. Its types are our schemes. */
@Injectable()
export class ReconcileService {
  constructor(
    private readonly reader: Reader,
    private readonly offload: Offload,
    private readonly searcher: Searcher,
  ) {}

  get(query: ReconcileQueryDto, reply: FastifyReply): object {
    return query.queries || query.extend ? this.answer(undefined, query, reply) : this.manifest(baseUrl(reply.request));
  }

  answer(form: Buffer | undefined, query: ReconcileQueryDto, reply: FastifyReply): Promise<Buffer> {
    return this.offload.send(reply, 'reconcile', { query, files: form ? [{ name: 'The form', bytes: form }] : [] });
  }

  async entities({ prefix = '', type, cursor }: SuggestQueryDto, reply: FastifyReply) {
    const { body } = await this.searcher.search(reply, {
      q: prefix,
      scheme: type,
      offset: cursor,
      selectable: true,
    });
    const { release, results } = JSON.parse(body.toString()) as ReturnType<Reader['search']>;
    const snapshot = this.reader.snapshot({ release });
    const entities = results.map((concept) => entityOf(snapshot, concept));
    // OpenRefine's "Search for match" sends no type and shows none, so the description must tell the schemes apart.
    const result = entities.map(({ type: notable, description, ...entity }) => ({
      ...entity,
      description: type ? description : `${notable[0]!.name} · ${description}`,
      notable,
    }));
    return { result };
  }

  types(query: SuggestQueryDto) {
    return matching(this.reader.snapshot().trees.map(typeOf), query);
  }

  properties(query: SuggestQueryDto) {
    return matching(this.columns().properties, query);
  }

  columns(type?: string) {
    return { type, properties: EXTENSION_COLUMNS.map(({ id, name }) => ({ id, name })) };
  }

  preview(id: string): string {
    const { label, longName, path, definition, retired, since } = this.reader.concept(id);
    const lines = [longName, path.join(' > '), retired && `Retired in release ${since}.`, definition];
    return html`<!doctype html>
      <html lang="en">
        <meta charset="utf-8" />
        <title>${label}</title>
        <body style="font: 13px/1.4 system-ui, sans-serif">
          <strong>${label}</strong>
          ${lines.map((line) => line && html`<p style="margin: 4px 0">${line}</p>`)}
        </body>
      </html>`.source;
  }

  private manifest(base: string) {
    const service = (path: string) => ({ service_url: `${base}/reconcile`, service_path: path });
    return {
      versions: ['0.2'],
      name: 'Valids: GCMD keywords',
      identifierSpace: `${base}/id/`,
      schemaSpace: 'http://www.w3.org/2004/02/skos/core#Concept',
      defaultTypes: this.reader.snapshot().trees.map(typeOf),
      view: { url: `${base}/id/{{id}}` },
      preview: { url: `${base}/reconcile/preview?id={{id}}`, width: 420, height: 160 },
      suggest: Object.fromEntries(['entity', 'type', 'property'].map((kind) => [kind, service(`/suggest/${kind}`)])),
      extend: { propose_properties: service('/properties') },
    };
  }
}
