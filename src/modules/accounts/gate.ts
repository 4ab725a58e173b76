import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { type Actor, mayActAs, type Role } from '../../core/accounts/user';
import { ValidsError } from '../../core/errors';
import { userOfToken } from '../../store/accounts/credentials';
import type { UserRow } from '../../store/entities/account.entities';
import { Store } from '../../store/store';

export const NEEDED_ROLE = 'valids:role';

export const admitted = new WeakMap<FastifyRequest, Actor>();

export function unauthenticated(reply: FastifyReply, message: string): ValidsError {
  void reply.header('www-authenticate', 'Bearer realm="Valids"');
  return new ValidsError('unauthenticated', message);
}

/** Checks the routes that need a role before their bodies are read. Other routes get no hook and pay nothing. */
@Injectable()
export class Gate {
  constructor(
    private readonly store: Store,
    { httpAdapter }: HttpAdapterHost,
  ) {
    httpAdapter.getInstance<FastifyInstance>().addHook('onRoute', (route) => {
      const role = Reflect.getMetadata(NEEDED_ROLE, route.handler) as Role | undefined;
      if (!role) return;
      route.onRequest = [(request, reply) => this.admit(role, request, reply), ...[route.onRequest ?? []].flat()];
    });
  }

  async identify(request: FastifyRequest): Promise<UserRow | null> {
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    return token ? userOfToken(this.store.orm.manager, token) : null;
  }

  private async admit(needed: Role, request: FastifyRequest, reply: FastifyReply): Promise<void> {
    void reply.header('cache-control', 'no-store');
    const user = await this.identify(request);
    if (!user) {
      const cause = request.headers.authorization
        ? 'This token is unknown or replaced, or its user is disabled.'
        : `This needs the ${needed} role.`;
      throw unauthenticated(reply, `${cause} Log in, or send the header "Authorization: Bearer TOKEN".`);
    }
    const { id, name, role } = user;
    if (!mayActAs(role, needed)) {
      throw new ValidsError('forbidden', `This needs the ${needed} role, and ${name} is a ${role}.`, { role: needed });
    }
    admitted.set(request, { id, name, role });
  }
}

/** Keeps a route shut should the gate ever miss it. */
export class RoleGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    return admitted.has(context.switchToHttp().getRequest());
  }
}
