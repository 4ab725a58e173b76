import './check.css';
import { useMemo } from 'react';
import { setParameters, useParameters } from '../address';
import { useSchemes } from '../api/reads';
import { Field } from '../components/controls';
import { Page } from '../components/page';
import { Empty } from '../components/states';
import { useKeptText, useSettled } from '../hooks';
import { DropZone, useDroppedFiles } from './drop-zone';
import { KeywordResults } from './keyword-results';
import { RecordResults } from './record-results';

/** XML, JSON or CDL. A keyword may begin with "<" too, as in "< 1 meter". */
const RECORD = /^\s*(<[?!a-z]|\{|netcdf\s[^\n]*\{)/i;
const EXAMPLE = 'EARTH SCIENCE > OCEANS > OCEAN TEMPERATURE > SEA SURFACE TEMPERATURE';

export default function Check() {
  const { scheme = 'sciencekeywords', profile = '', complete } = useParameters();
  const schemes = useSchemes().data?.results;
  const [typed, setTyped] = useKeptText('check');
  const [files, setFiles] = useDroppedFiles();
  const text = useSettled(typed);
  const pasted = useMemo(() => (RECORD.test(text) ? new File([text], nameFor(text)) : undefined), [text]);
  const records = pasted ? [pasted, ...files] : files;

  return (
    <Page title="Check" lead="See which keywords are out of date or wrong, and what to write instead.">
      <div className="split">
        <div className="stack">
          <Field label="Keywords, one a line, or a whole record">
            {(control) => (
              <textarea
                {...control}
                className="code"
                rows={7}
                spellCheck={false}
                placeholder={EXAMPLE}
                value={typed}
                onChange={(event) => setTyped(event.target.value)}
              />
            )}
          </Field>
          <label className="row">
            The keywords are
            <select
              value={scheme}
              disabled={!!pasted}
              onChange={(event) => setParameters({ scheme: event.target.value }, { replace: true })}
            >
              {!schemes?.some((it) => it.name === scheme) && <option>{scheme}</option>}
              {schemes?.map(({ name, title }) => (
                <option key={name} value={name}>
                  {title}
                </option>
              ))}
            </select>
          </label>
        </div>
        <div className="stack">
          <DropZone files={files} onChange={setFiles} />
          <div className="row">
            <select
              aria-label="Profile"
              value={profile}
              onChange={(event) => setParameters({ profile: event.target.value }, { replace: true })}
            >
              <option value="">Keywords only</option>
              <option value="dif">DIF profile too</option>
              <option value="ipy">IPY profile too</option>
            </select>
            <label>
              <input
                type="checkbox"
                checked={!!complete}
                onChange={() => setParameters({ complete: complete ? '' : 'true' }, { replace: true })}
              />
              Fill in long names and UUIDs
            </label>
          </div>
        </div>
      </div>
      {!pasted && text.trim() && <KeywordResults scheme={scheme} text={text} />}
      {records.map((file) => (
        <RecordResults
          key={keyOf(file)}
          id={keyOf(file)}
          file={file}
          profile={profile || undefined}
          complete={!!complete}
        />
      ))}
      {!text.trim() && files.length === 0 && (
        <Empty title="Nothing to check yet.">Paste keywords or drop records; the verdicts appear here.</Empty>
      )}
    </Page>
  );
}

const nameFor = (record: string) => `pasted.${{ '<': 'xml', '{': 'json' }[record.trim().charAt(0)] ?? 'cdl'}`;

const keys = new WeakMap<File, number>();
let lastKey = 0;

/** Names and dates can repeat. */
function keyOf(file: File): number {
  if (!keys.has(file)) keys.set(file, ++lastKey);
  return keys.get(file)!;
}
