import { applyDecorators, createParamDecorator, UseGuards } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBearerAuth, ApiExtension } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { Actor, Role } from '../../core/accounts/user';
import { AccessGuard, NeededRole } from './access.guard';

export type { Role };

/**
 * Restricts a route or a controller to this role and those above it, by token or by login. The reply is never cached.
 */
export function Requires(role: Role): MethodDecorator & ClassDecorator {
  const onRoute = applyDecorators(
    NeededRole(role),
    // `checkAccessBeforeBody` reads this. Nest takes a route's config only from its method, so the loop below decorates
    // each method.
    RouteConfig({ role }),
    UseGuards(AccessGuard),
    ApiBearerAuth(),
    ApiExtension('x-role', role),
  );
  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor) => {
    if (descriptor) return onRoute(target, key, descriptor);
    const { prototype } = target as { prototype: object };
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      const method: unknown = member.value;
      const open =
        name !== 'constructor' && typeof method === 'function' && !Reflect.hasMetadata(NeededRole.KEY, method);
      if (open) onRoute(prototype, name, member);
    }
  };
}

/** The user who passed the check of `@Requires`. */
export const CurrentUser = createParamDecorator((_data: unknown, context): Actor => {
  const { actor } = context.switchToHttp().getRequest<FastifyRequest>();
  if (!actor) throw new Error('@CurrentUser() needs @Requires() on its route.');
  return actor;
});
