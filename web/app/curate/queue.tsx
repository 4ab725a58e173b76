import { keepPreviousData } from '@tanstack/react-query';
import { setParameters, useOffset, useParameters } from '../address';
import { api } from '../api/client';
import { Pager } from '../components/controls';
import { Link } from '../components/links';
import { Empty, Loaded } from '../components/states';
import { words } from '../format';
import { useSession } from './account/session';
import { type Options, SelectFilter, TextFilter } from './forms/fields';
import { useSchemeOptions } from './forms/schemes';
import { OPEN_STATES, ProposalList, STATE_TONES } from './proposal-list';
import { CuratePage } from './tabs';

const SIZE = 50;
const STATES: Options = [
  ['', 'Open'],
  ['all', 'All'],
  ...Object.keys(STATE_TONES).map((it) => [it, words(it)] as const),
];

export default function Queue() {
  const { state, scheme, author } = useParameters();
  const offset = useOffset();
  const user = useSession().data?.user;
  const query = {
    state: state === 'all' ? undefined : (state ?? OPEN_STATES.join()),
    scheme,
    author,
    offset,
    limit: SIZE,
  };
  const queue = api.useQuery('get', '/api/v1/proposals', { params: { query } }, { placeholderData: keepPreviousData });

  return (
    <CuratePage title="Proposals" lead="A change is proposed, reviewed by a curator, and published in a release.">
      <div className="toolbar">
        <SelectFilter name="state" label="State" options={STATES} />
        <SelectFilter name="scheme" label="Scheme" options={useSchemeOptions('All')} />
        <TextFilter name="author" label="Author" />
        {user && author !== user.name && (
          <button type="button" onClick={() => setParameters({ author: user.name, offset: 0 })}>
            Only mine
          </button>
        )}
      </div>
      <Loaded query={queue}>
        {({ total, results }) => (
          <>
            {total > 0 ? (
              <ProposalList label="Proposals" proposals={results} />
            ) : (
              <Empty title={(state ?? scheme ?? author) ? 'No proposal matches.' : 'No proposal is open.'}>
                <Link to="/proposals/new">Write one</Link>, or <Link to="/proposals?state=all">see them all</Link>.
              </Empty>
            )}
            <Pager total={total} offset={offset} size={SIZE} />
          </>
        )}
      </Loaded>
    </CuratePage>
  );
}
