import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { readSettings } from '../../config/settings';
import { ValidsError } from '../../core/errors';
import { KmsApi, type KmsCall } from '../../core/protocols/kms/api';
import { capabilitiesXml } from '../../core/protocols/kms/capabilities';
import type { KmsQuery, KmsReply } from '../../core/protocols/kms/wire';
import { packageVersion } from '../../config/seeds/read';
import { Store } from '../../store/store';
import { baseUrl } from '../http/base-url';
import { Offload } from '../http/offload';

const LISTS = new Set<KmsCall[0]>(['concepts', 'tree', 'updateReport', 'versionReport']);

@Injectable()
export class KmsService {
  private readonly versionFallback = readSettings().kmsVersionFallback;

  constructor(
    private readonly store: Store,
    private readonly offload: Offload,
  ) {}

  /** A lookup in the current release is answered here, and anything else in a worker. */
  answer(reply: FastifyReply, query: KmsQuery, ...call: KmsCall): KmsReply | Promise<Buffer> {
    const { versionFallback } = this;
    const [method] = call;
    if (!LISTS.has(method) && (query.version === 'published' || this.offload.isIndexed(query.version))) {
      return new KmsApi(this.store.archive, query, versionFallback).call(call);
    }
    return this.offload.send(reply, 'kms', { call, query, versionFallback }, method !== 'updateReport');
  }

  capabilities(request: FastifyRequest): KmsReply {
    return capabilitiesXml(baseUrl(request), packageVersion());
  }

  noRoute({ method, url }: FastifyRequest): never {
    const [path] = url.split('?');
    const message = `There is no route ${method} ${path}. GET /kms lists the routes, which only read.`;
    throw new ValidsError('not-found', message, { path, resourcePath: '/{proxy+}' });
  }
}
