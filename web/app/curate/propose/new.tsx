import type { Dto } from '../../../shared/types';
import { useParameters } from '../../address';
import { Link } from '../../components/links';
import { Page } from '../../components/page';
import { Loaded } from '../../components/states';
import { Needs } from '../account/needs';
import { useDraftConcept } from '../forms/concept-field';
import { useDraftSchemes } from '../forms/schemes';
import { Editor } from './editor';
import { newRow, type Row } from './rows';

type Start = Partial<Record<'concept' | 'parent' | 'scheme' | 'label', string>>;

export default function NewProposal() {
  const { concept, parent, scheme, label } = useParameters();
  const start = { concept, parent, scheme, label };
  const lead = (
    <>
      A curator reviews it before it is published. For many new keywords,{' '}
      <Link to="/proposals/spreadsheet">use a spreadsheet</Link>.
    </>
  );
  return (
    <Needs role="contributor" to="propose a change">
      <Page title="New proposal" lead={lead}>
        <Started key={JSON.stringify(start)} start={start} />
      </Page>
    </Needs>
  );
}

function Started({ start }: { start: Start }) {
  const id = start.concept ?? start.parent;
  const concept = useDraftConcept(id);
  const schemes = useDraftSchemes();
  const editor = (all: Dto['SchemeDto'][]) => (
    <Editor
      name={`proposal ${JSON.stringify(start)}`}
      initial={() => ({ title: '', rationale: '', rows: [firstRow(start, all, concept.data)] })}
    />
  );
  return (
    <Loaded query={schemes}>
      {({ results }) => (id ? <Loaded query={concept}>{() => editor(results)}</Loaded> : editor(results))}
    </Loaded>
  );
}

/** The likeliest change for where the user came from. */
function firstRow(start: Start, schemes: Dto['SchemeDto'][], concept: Dto['ConceptReplyDto'] | undefined): Row {
  const name = (concept?.scheme ?? start.scheme)?.toLowerCase() ?? '';
  const scheme = schemes.find((it) => [it.name, ...it.aliases].some((alias) => alias.toLowerCase() === name));
  const row = newRow({ scheme: scheme?.name ?? '', concept: concept?.id, added: { label: start.label } });
  if (!concept) return scheme?.levels.length === 1 ? { ...row, concept: null } : row;
  if (!start.concept) return row;
  if (concept.retired) return { ...row, op: 'restore' };
  const atLastLevel = Object.keys(concept.levels).at(-1) === scheme?.levels.at(-1);
  return atLastLevel ? { ...row, op: 'edit' } : row;
}
