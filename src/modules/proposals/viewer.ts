import { createParamDecorator, Injectable, type PipeTransform } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Actor } from '../../core/accounts/user';
import { Gate } from '../accounts/gate';

@Injectable()
class Identify implements PipeTransform<FastifyRequest, Promise<Viewer>> {
  constructor(private readonly modules: ModuleRef) {}

  transform(request: FastifyRequest): Promise<Viewer> {
    return this.modules.get(Gate, { strict: false }).identify(request);
  }
}

const Asking = createParamDecorator((_data: unknown, context) => {
  const http = context.switchToHttp();
  void http.getResponse<FastifyReply>().header('cache-control', 'private, no-cache');
  return http.getRequest<FastifyRequest>();
});

export type Viewer = Actor | null;

/** Who is reading, on a route that needs no login but tells each reader what they may do. */
export const Viewer = (): ParameterDecorator => Asking(Identify);
