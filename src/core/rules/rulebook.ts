/** A rule that takes judgement, as the question that a reviewer answers. */
export interface ChecklistItem {
  rule: string;
  question: string;
}

/** The data behind the DIF rules. The built-in one is in `seeds/rules`. */
export interface Rulebook {
  /** The scheme that the rules apply to. */
  scheme: string;
  checklist: ChecklistItem[];
}

/** The questions for the reviewer of a change to this scheme; none where the rules do not apply. */
export function checklistFor(scheme: string, rulebook: Rulebook): ChecklistItem[] {
  return scheme === rulebook.scheme ? rulebook.checklist : [];
}
