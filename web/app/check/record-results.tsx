import { useQuery } from '@tanstack/react-query';
import type { Dto } from '../../shared/types';
import { useRelease } from '../address';
import { client } from '../api/client';
import { Section } from '../components/page';
import { Badge, Failure, Loaded } from '../components/states';
import { download } from '../download';
import { count, words } from '../format';
import { Tally, Verdicts } from './verdicts';

interface Props {
  id: number;
  file: File;
  profile?: string;
  complete: boolean;
}

/** Sent as its own bytes, so that a fix leaves its encoding and line ends alone. */
async function asBody(file: File) {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error('It cannot be read: it is a folder, or has changed since it was chosen. Choose its files again.');
  });
  return { body: '', bodySerializer: () => bytes, headers: { 'content-type': 'application/octet-stream' } };
}

export function RecordResults({ id, file, profile, complete }: Props) {
  const release = useRelease();
  const check = useQuery({
    queryKey: ['record', id, release, profile],
    queryFn: async ({ signal }) => {
      const params = { query: { release, profile } };
      return (await client.POST('/api/v1/records/check', { params, signal, ...(await asBody(file)) })).data!;
    },
  });
  const fix = useQuery({
    queryKey: ['fix', id, release, complete],
    enabled: !!check.data && (complete || check.data.keywords.some((it) => it.fix)),
    queryFn: async ({ signal }) => {
      const params = { query: { release, complete, report: true } };
      const { data } = await client.POST('/api/v1/records/fix', { params, signal, ...(await asBody(file)) });
      return data as Dto['FixReportDto'];
    },
  });
  const save = (base64: string) =>
    download(file.name, new Blob([Uint8Array.from(atob(base64), (it) => it.charCodeAt(0))]));

  return (
    <Section
      title={file.name}
      actions={
        <div className="row">
          {check.data && <Tally lines={check.data.keywords} />}
          {!!fix.data?.changes.length && (
            <button className="primary small" onClick={() => save(fix.data.record)}>
              Download with {count(fix.data.changes.length, 'fix', 'fixes')}
            </button>
          )}
        </div>
      }
    >
      {fix.error && <Failure error={fix.error} retry={fix.refetch} />}
      <Loaded query={check}>
        {({ keywords, findings }) => (
          <>
            <Findings findings={findings} />
            <Verdicts lines={keywords} />
          </>
        )}
      </Loaded>
    </Section>
  );
}

function Findings({ findings }: { findings: Dto['RecordFindingDto'][] }) {
  if (findings.length === 0) return null;
  return (
    <ul className="lines">
      {findings.map(({ line, severity, message }, i) => (
        <li key={i}>
          <span className="muted">{line ? `Line ${line}` : 'Record'}</span>
          <Badge tone={severity === 'error' ? 'bad' : 'warning'}>{words(severity)}</Badge>
          <div>{message}</div>
        </li>
      ))}
    </ul>
  );
}
