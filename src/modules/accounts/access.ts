import { applyDecorators, createParamDecorator, SetMetadata, UseGuards } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBearerAuth, ApiExtension } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { Actor as Asker, Role } from '../../core/accounts/user';
import { admitted, RoleGuard } from './gate';

export type { Role };

const NEEDED_ROLE = 'valids:role';

/** Lets in this role and those above it, by token or by login. The reply is never cached. For a route or a controller. */
export function Requires(role: Role): MethodDecorator & ClassDecorator {
  const onRoute = applyDecorators(
    SetMetadata(NEEDED_ROLE, role),
    RouteConfig({ role }),
    UseGuards(RoleGuard),
    ApiBearerAuth(),
    ApiExtension('x-role', role),
  );
  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor) => {
    if (descriptor) return onRoute(target, key, descriptor);
    const { prototype } = target as { prototype: object };
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      const method: unknown = member.value;
      const open = name !== 'constructor' && typeof method === 'function' && !Reflect.hasMetadata(NEEDED_ROLE, method);
      if (open) onRoute(prototype, name, member);
    }
  };
}

export type Actor = Asker;

/** The user whom `@Requires` let in. */
export const Actor = createParamDecorator((_data: unknown, context): Actor => {
  const actor = admitted.get(context.switchToHttp().getRequest<FastifyRequest>());
  if (!actor) throw new Error('@Actor() needs @Requires() on its route.');
  return actor;
});
