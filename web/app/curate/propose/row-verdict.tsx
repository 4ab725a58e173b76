import { Findings, LookAlikes } from '../review/findings';
import { findingsOf, type RowCheck } from './live-check';
import type { Row } from './rows';

interface Props {
  row: Row;
  check: RowCheck | undefined;
  /** Whether the fields of the change are shown, which leaves room for its look-alikes. */
  open: boolean;
}

/** What the check says about one change, apart from its clashes. */
export function RowVerdict({ row, check, open }: Props) {
  const alike = open ? check?.subjects.filter((it) => check.keys[it.change] === row.key && it.lookAlikes.length) : [];
  const findings = findingsOf(row, check).filter((it) => !alike?.length || it.rule !== 'look-alike');
  return (
    <div className="stack verdict" aria-live="polite">
      <Findings findings={findings.filter((it) => !it.clash)} />
      {check && alike?.map((subject) => <LookAlikes key={subject.id} subject={subject} changes={check.changes} />)}
    </div>
  );
}
