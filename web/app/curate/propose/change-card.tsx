import { type ReactNode, useEffect, useRef } from 'react';
import type { PendingKeyword } from '../forms/concept-field';
import { ChangeFields } from './change-fields';
import { Clashes } from './clash';
import type { RowCheck } from './live-check';
import { RowVerdict } from './row-verdict';
import { missingPartOf, type Row } from './rows';
import { summaryOf } from './summary';

interface Props {
  row: Row;
  number: number;
  open: boolean;
  /** Whether the card takes the focus, as it does when it has just been added. */
  focused: boolean;
  pending: () => PendingKeyword[];
  check: RowCheck | undefined;
  /** Called with undefined when the row is no longer needed. */
  replace: (row: Row | undefined) => void;
  buttons: ReactNode;
  /** What reviewers said about it. */
  children: ReactNode;
}

export function ChangeCard({ row, number, open, focused, pending, check, replace, buttons, children }: Props) {
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!focused || card.current?.contains(document.activeElement)) return;
    (card.current?.querySelector<HTMLElement>('[type=radio]:checked') ?? card.current)?.focus();
  }, [focused]);
  const settle = (next: Row | undefined) => {
    // The button that was pressed is about to disappear, so the card takes the focus.
    card.current?.focus();
    replace(next);
  };

  return (
    <section
      ref={card}
      className={`card stack change${open ? '' : ' folded'}`}
      aria-label={`Change ${number}`}
      tabIndex={-1}
    >
      <div className="row">
        <h2>
          Change {number}
          {!open && `: ${summaryOf(row, check)}`}
        </h2>
        <div className="row">{buttons}</div>
      </div>
      {children}
      <Clashes row={row} check={check} replace={settle} />
      {open && <ChangeFields row={row} pending={pending()} set={(part) => replace({ ...row, ...part })} />}
      {!open && missingPartOf(row) && <p className="error">It still needs {missingPartOf(row)}.</p>}
      <RowVerdict {...{ row, check, open }} />
    </section>
  );
}
