import { useLocation } from 'wouter';
import { useRelease } from '../address';
import { useSchemes } from '../api/reads';
import { Link } from '../components/links';
import { mayActAs, useSession } from '../curate/account/session';
import { type Run, UPDATES_PAGE, useUpdates } from './latest-run';
import { GetKeywords } from './starter';

const PROBLEMS: Partial<Record<Run['state'], string>> = {
  conflict: 'conflicts with local changes',
  failed: 'failed',
  partial: 'partly failed',
  interrupted: 'was interrupted',
};

/** Says above every page if the keywords are the starter's, and tells admins if an update needs attention. */
export function UpdateNotices() {
  const [path] = useLocation();
  const session = useSession().data;
  const chosen = useRelease();
  const science = useSchemes().data?.results.find(({ name }) => name === 'sciencekeywords');
  if (path === UPDATES_PAGE || path === '/welcome' || !session) return null;
  return (
    <>
      {science?.starter && !chosen && (
        <p className="release-notice">
          The starter keywords here are from 2018. <GetKeywords />
        </p>
      )}
      {mayActAs(session.user, 'admin') && !session.expired && <ProblemNotice />}
    </>
  );
}

function ProblemNotice() {
  const run = useUpdates().data?.latest;
  const problem = run && PROBLEMS[run.state];
  if (!problem) return null;
  return (
    <p className="release-notice">
      The latest {run.kind} {problem}. <Link to={UPDATES_PAGE}>See why</Link>
    </p>
  );
}
