import type { ReactNode } from 'react';
import type { AppRoute } from '../shell/routes';

/** Such as `{ path: '/proposals/:id', page: lazy(() => import('./proposal')) }`; the first match wins. */
export const curateRoutes: AppRoute[] = [];

/** `NavLink`s at the end of the header's navigation. */
export function CurateNav(): ReactNode {
  return null;
}

/** The header's last corner: logging in and out. */
export function AccountMenu(): ReactNode {
  return null;
}
