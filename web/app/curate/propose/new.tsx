import type { Dto } from '../../../shared/types';
import { useParameters } from '../../address';
import { api } from '../../api/client';
import { Link } from '../../components/links';
import { Page } from '../../components/page';
import { Loaded } from '../../components/states';
import { RedirectVisitorToRequest } from '../../requests/offer';
import { MayExistNotice } from '../../updates/starter';
import { RequireRole } from '../account/require-role';
import { useDraftConcept } from '../forms/concept-field';
import { DRAFT, useDraftSchemes } from '../forms/schemes';
import { Editor } from './editor';
import { TREE_CHANGES } from './tree-changes';
import { newRow, type Row } from './rows';

type Start = Partial<Record<'concept' | 'parent' | 'scheme' | 'label' | 'value' | 'longName' | 'takeBack', string>>;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export default function NewProposal() {
  const { concept, parent, scheme, label, value, longName, takeBack, from } = useParameters();
  const start = { concept, parent, scheme, label, value, longName, takeBack };
  const lead = (
    <>
      A curator reviews it before it is published. For many new keywords or redirects,{' '}
      <Link to="/proposals/spreadsheet">use a spreadsheet</Link>.
    </>
  );
  return (
    <RedirectVisitorToRequest>
      <RequireRole role="contributor" to="propose a change">
        <Page title="New proposal" lead={lead}>
          <MayExistNotice scheme={scheme} />
          {from === 'tree' ? (
            <Editor name={TREE_CHANGES} initial={() => ({ title: '', rationale: '', rows: [newRow()] })} />
          ) : (
            <Started key={JSON.stringify(start)} start={start} />
          )}
        </Page>
      </RequireRole>
    </RedirectVisitorToRequest>
  );
}

function Started({ start }: { start: Start }) {
  // A parent that is given as a path and names nothing is left for the user to choose.
  const path = start.scheme && start.parent && !UUID.test(start.parent) ? start.parent : undefined;
  const query = { scheme: start.scheme ?? '', value: path, release: DRAFT };
  const named = api.useQuery('get', '/api/v1/validate', { params: { query } }, { enabled: !!path });
  const found = named.data?.fix ?? (named.data?.status === 'mismatch' ? undefined : named.data?.concept);
  const id = start.concept ?? (path ? found?.id : start.parent);
  const concept = useDraftConcept(id);
  const schemes = useDraftSchemes();
  const editor = (all: Dto['SchemeDto'][]) => (
    <Editor
      name={`proposal ${JSON.stringify(start)}`}
      initial={() => ({ title: titleOf(start), rationale: '', rows: [firstRow(start, all, concept.data)] })}
    />
  );
  if (named.isLoading) return <Loaded query={named}>{() => null}</Loaded>;
  return (
    <Loaded query={schemes}>
      {({ results }) => (id ? <Loaded query={concept}>{() => editor(results)}</Loaded> : editor(results))}
    </Loaded>
  );
}

function titleOf({ value, takeBack }: Start): string {
  return value ? `${takeBack ? 'Take back the redirect of' : 'Redirect'} ${value}`.slice(0, 200) : '';
}

/** The first change of a new proposal, guessed from the page that the user came from. */
function firstRow(start: Start, schemes: Dto['SchemeDto'][], concept: Dto['ConceptReplyDto'] | undefined): Row {
  const name = (concept?.scheme ?? start.scheme)?.toLowerCase() ?? '';
  const scheme = schemes.find((it) => [it.name, ...it.aliases].some((alias) => alias.toLowerCase() === name));
  const row = newRow({
    scheme: scheme?.name ?? '',
    concept: concept?.id,
    name: concept?.label,
    added: { label: start.label },
  });
  if (start.value) {
    const spelling = { value: start.value, longName: start.longName, takeBack: !!start.takeBack };
    return { ...row, op: 'redirect', spelling };
  }
  if (!concept) return scheme?.levels.length === 1 ? { ...row, concept: null } : row;
  if (!start.concept) return row;
  if (concept.retired) return { ...row, op: 'restore' };
  const atLastLevel = Object.keys(concept.levels).at(-1) === scheme?.levels.at(-1);
  return atLastLevel ? { ...row, op: 'edit' } : row;
}
