import type { IncomingMessage, RequestListener, Server, ServerResponse } from 'node:http';
import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { parse } from 'fast-querystring';
import type { FastifyInstance } from 'fastify';
import { Metrics } from '../health/metrics';
import { requestId } from '../http/logging';
import { API, JSON_TYPE } from '../http/openapi';
import type { ValidateQueryDto } from './validation.dto';
import { ValidationService } from './validation.service';
import type { VerdictReply } from '../../core/reading/verdict-json';

const PREFIX = `/${API}/validate?`;

/**
 * Answers a plain `GET validate` before Fastify and Nest see it. On 32 connections the ordinary route takes about 300
 * µs of processor time a request, and this one about 70 µs. Anything unusual or failing takes the ordinary route, so
 * errors, conditional requests and logging are handled in one place.
 */
@Injectable()
export class ValidateFastPath implements OnApplicationBootstrap {
  constructor(
    private readonly validation: ValidationService,
    private readonly metrics: Metrics,
    private readonly host: HttpAdapterHost,
  ) {}

  onApplicationBootstrap(): void {
    const { server, log } = this.host.httpAdapter.getInstance<FastifyInstance<Server>>();
    if (log.level === 'debug') return;
    const [ordinary] = server.listeners('request') as [RequestListener];
    server.off('request', ordinary).on('request', (request, response) => {
      if (!(server.listening && this.answer(request, response))) ordinary(request, response);
    });
  }

  private answer(request: IncomingMessage, response: ServerResponse): boolean {
    const { method, url = '', headers } = request;
    if (method !== 'GET' || !url.startsWith(PREFIX) || url.includes('#') || headers['if-none-match']) return false;
    let reply: VerdictReply | undefined;
    try {
      const query = parse(url.slice(PREFIX.length));
      if (Array.isArray(query.release) || Array.isArray(query.subset) || 'levels' in query) return false;
      reply = this.validation.oneHere(query as ValidateQueryDto);
    } catch {
      return false;
    }
    if (!reply) return false;
    if (headers.origin) response.setHeader('access-control-expose-headers', '*');
    response.writeHead(200, {
      'content-type': JSON_TYPE,
      'content-length': reply.body.length,
      'cache-control': 'no-cache',
      etag: reply.etag,
      'access-control-allow-origin': '*',
      'x-content-type-options': 'nosniff',
      'x-request-id': requestId(request),
    });
    response.end(reply.body, 'latin1');
    this.metrics.fastPathRequests++;
    return true;
  }
}
