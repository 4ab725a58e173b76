import './account/menu.css';
import { lazy, Suspense } from 'react';
import { useLocation } from 'wouter';
import { address } from '../address';
import { Link, NavLink } from '../components/links';
import type { AppRoute } from '../shell/routes';
import { askForLogin, mayActAs, useSession } from './account/session';
import { useWaiting } from './waiting';

/** The first match wins. */
export const curateRoutes: AppRoute[] = [
  { path: '/login', page: lazy(() => import('./account/login')) },
  { path: '/account', page: lazy(() => import('./account/account')) },
  { path: '/account/subscriptions', page: lazy(() => import('./account/own-subscriptions')) },
  { path: '/proposals', page: lazy(() => import('./queue')) },
  { path: '/proposals/new', page: lazy(() => import('./propose/new')) },
  { path: '/proposals/spreadsheet', page: lazy(() => import('./propose/spreadsheet')) },
  { path: '/proposals/:id', page: lazy(() => import('./review/proposal')) },
  { path: '/proposals/:id/edit', page: lazy(() => import('./propose/edit')) },
  { path: '/waiting', page: lazy(() => import('./waiting-page')) },
  { path: '/publish', page: lazy(() => import('./publish')) },
  { path: '/suggestions', page: lazy(() => import('./suggestions')) },
  { path: '/admin/:view?', page: lazy(() => import('../admin/admin')) },
];

const LoginDialog = lazy(() => import('./account/login-dialog'));

function WaitingCount() {
  const total = useWaiting().data?.total;
  const label = `${total} waiting for you`;
  return (
    !!total && (
      <Link to="/waiting" className="waiting" aria-label={label} title={label}>
        <span>{total}</span>
      </Link>
    )
  );
}

export function CurateNav() {
  const [path] = useLocation();
  const user = useSession().data?.user;
  return (
    <>
      <NavLink to="/proposals" within={/^\/(proposals|waiting|publish|suggestions|requests$)/}>
        Curate
      </NavLink>
      {/* The key changes with the page, so the count is fetched again on each one. */}
      {user && <WaitingCount key={path} />}
      {mayActAs(user, 'curator') && <NavLink to="/admin">Admin</NavLink>}
    </>
  );
}

export function AccountMenu() {
  const { data: session, isPending } = useSession();
  const [path] = useLocation();
  if (isPending) return null;
  if (!session?.user) {
    const next = path === '/login' ? undefined : location.pathname + location.search;
    return (
      <Link className="button account" to={address('/login', { next })}>
        Log in
      </Link>
    );
  }
  return (
    <>
      {session.expired ? (
        <button type="button" className="account" onClick={() => askForLogin(true)}>
          Log in again
        </button>
      ) : (
        <Link className="button account" to="/account" aria-label={`Account of ${session.user.name}`}>
          <span>{session.user.name}</span>
        </Link>
      )}
      <Suspense>{session.asking && <LoginDialog session={session} />}</Suspense>
    </>
  );
}
