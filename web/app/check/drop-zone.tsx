import { useEffect, useEffectEvent, useState } from 'react';
import { count } from '../format';

/** Files outlast a look at another page, such as that of a suggested keyword. */
let kept: File[] = [];

export function useDroppedFiles(): [File[], (files: File[]) => void] {
  const [files, setFiles] = useState(kept);
  return [files, (next) => setFiles((kept = next))];
}

/** Takes files dropped anywhere on the page, so that a near miss does not leave it. */
export function DropZone({ files, onChange }: { files: File[]; onChange: (files: File[]) => void }) {
  const [over, setOver] = useState(false);
  // A file given again replaces its earlier self.
  const add = (added: File[]) =>
    onChange([...added, ...files.filter((old) => !added.some((it) => it.name === old.name))]);

  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') add([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <div className={over ? 'drop-zone over' : 'drop-zone'}>
      <strong>Drop records here</strong>
      <small className="muted">DIF, ECHO 10, UMM-C, ISO 19115, FGDC, THREDDS, NcML or CDL</small>
      <div className="row">
        <label className="button">
          Choose files
          <input
            className="unseen"
            type="file"
            multiple
            onChange={({ target }) => {
              add([...(target.files ?? [])]);
              target.value = '';
            }}
          />
        </label>
        {files.length > 0 && <button onClick={() => onChange([])}>Clear {count(files.length, 'file')}</button>}
      </div>
    </div>
  );
}
