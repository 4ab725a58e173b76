import { useState } from 'react';
import type { Dto } from '../../shared/types';
import { ApiError, client } from '../api/client';
import { Section } from '../components/page';
import { Empty, Loading, Notice } from '../components/states';
import { FileField, SelectField, TextField, Checkbox } from '../curate/forms/fields';
import { Form, ErrorNotice } from '../curate/forms/form';
import { useSavedForm } from '../curate/forms/saved-form';
import { useWrite } from '../curate/forms/write';
import { Conflicts, ImportReport } from './import-report';

const SIDES = [
  ['', 'Stop and list them'],
  ['upstream', 'Take what the files say'],
  ['local', 'Keep the local changes'],
] as const;

export function Imports() {
  const { values, bind } = useSavedForm('import', { name: '', date: '', scheme: '' });
  const [files, setFiles] = useState<File[]>([]);
  // These two options apply to one set of files, so they are not remembered.
  const [prefer, setPrefer] = useState('');
  const [force, setForce] = useState(false);

  const run = useWrite(async (dryRun: boolean) => {
    const form = new FormData();
    for (const [name, value] of Object.entries({ ...values, prefer, force, dryRun })) form.set(name, String(value));
    for (const file of files) form.append('files', file);
    return (await client.POST('/api/v1/imports', { body: { files: [] }, bodySerializer: () => form })).data!;
  });
  const problem = run.error instanceof ApiError ? (run.error.problem as Partial<Dto['ImportProblemDto']>) : undefined;
  const choose = (chosen: File[]) => {
    run.reset();
    setFiles(chosen);
    setPrefer('');
    setForce(false);
  };
  const dryRun = { isPending: run.isPending, error: null, mutate: () => run.mutate(true) };

  return (
    <div className="split">
      <Section title="Files">
        {/* A report applies only to the files and options that it was made with. */}
        <fieldset className="list-field" disabled={run.isPending} onChange={() => run.reset()}>
          <Form label="Import" write={dryRun} submit="Dry run" quiet={run.isSuccess}>
            <FileField
              label="Keyword files"
              hint="KMS CSV, SKOS or a spreadsheet, up to 200 MB in all."
              multiple
              required
              onChange={choose}
            />
            <TextField
              label="Name of the release"
              hint="By default, the version in the files' banner."
              {...bind('name')}
            />
            <TextField label="Date" type="date" hint="By default, the revision in the banner." {...bind('date')} />
            <TextField
              label="Scheme"
              hint="Only for a file that does not say. A new name defines a scheme."
              {...bind('scheme')}
            />
            <SelectField<string>
              label="Conflicts with local changes"
              options={SIDES}
              value={prefer}
              onChange={setPrefer}
            />
            <Checkbox
              label="Go ahead even if more than half of a scheme is removed"
              value={force}
              onChange={setForce}
            />
          </Form>
        </fieldset>
      </Section>
      <Section title="Outcome">
        {run.isIdle && <Empty title="No dry run yet.">It shows what would change, and stores nothing.</Empty>}
        {run.isPending && <Loading>{run.variables ? 'Reading the files…' : 'Importing…'}</Loading>}
        {problem?.conflicts ? (
          <>
            <Notice tone="warning">
              The files conflict with local changes, so nothing was written. Choose which side wins, and run it again.
            </Notice>
            <Conflicts conflicts={problem.conflicts} />
          </>
        ) : (
          <ErrorNotice error={run.error && inFormWords(run.error)} />
        )}
        {run.data && <ImportReport report={run.data} />}
        {run.data?.dryRun && run.data.outcome !== 'unchanged' && (
          <div className="row">
            <button type="button" className="primary" onClick={() => run.mutate(false)}>
              Import as {run.data.release}
            </button>
            <span className="muted">A release cannot be taken back.</span>
          </div>
        )}
      </Section>
    </div>
  );
}

/** Rewrites the API parameters in the server's message as the form's controls. */
function inFormWords(error: Error): Error {
  const message = error.message.replace('add force=true', 'tick "Go ahead"').replace(' with name=NAME', '');
  return message === error.message ? error : new Error(message);
}
