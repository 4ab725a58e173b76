import { type ReactNode, useEffect, useId, useRef, useState } from 'react';

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({ title, onClose, children }: { title: string; onClose: () => void; children: ReactNode }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => (opener instanceof HTMLElement ? opener.focus() : undefined);
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <div className="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
      <button type="button" className="small" onClick={onClose}>
        Cancel
      </button>
    </dialog>
  );
}

interface ConfirmProps {
  action: string;
  /** The name of the thing acted on, which tells several such buttons on a page apart. */
  of?: string;
  small?: boolean;
  /** Fields to fill in before confirming. */
  fields?: ReactNode;
  onConfirm: () => void;
  /** Explains the consequences of the action. */
  children: ReactNode;
}

/** A button that asks for confirmation, for actions that cannot be undone. */
export function Confirm({ action, of, small, fields, onConfirm, children }: ConfirmProps) {
  const [asking, setAsking] = useState(false);
  const confirm = () => {
    setAsking(false);
    onConfirm();
  };
  const name = of ? `${action}: ${of}` : action;
  return (
    <>
      <button type="button" className={small ? 'small' : undefined} aria-label={name} onClick={() => setAsking(true)}>
        {action}
      </button>
      {asking && (
        <Dialog title={name} onClose={() => setAsking(false)}>
          <p>{children}</p>
          {fields}
          <div>
            <button type="button" className="primary" onClick={confirm}>
              {action}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
