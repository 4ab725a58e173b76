const MEND =
  'Run "valids fix" for the certain answers, "valids fix --likely" for the inferred ones, and ' +
  '"valids fix --interactive" to choose among the suggestions.';

/** For each rule: its title, what it finds, and what to do about it. */
const RULES: Record<string, [title: string, finds: string, help: string]> = {
  outdated: [
    'Outdated keyword',
    'An earlier release had this keyword, but it has since been renamed, moved or retired.',
    MEND,
  ],
  incomplete: [
    'Incomplete keyword',
    'The keyword is real, but it lacks its first levels or stops above the required one.',
    MEND,
  ],
  mismatch: ['Mismatched keyword', 'The levels, long name or UUID of the keyword do not belong together.', MEND],
  unknown: ['Unknown keyword', 'No loaded release has had this keyword.', MEND],
  placeholder: [
    'Placeholder',
    'Text such as "Not provided" stands where a keyword should.',
    'Name a real keyword, or leave the field out.',
  ],
  unchecked: [
    'Keyword not checked',
    'The scheme of the keyword is not loaded.',
    'Load the scheme with "valids setup" or "valids import".',
  ],
  'comma-path': [
    'Path with commas',
    'A GCMD path has commas or semicolons between its levels, so it was read as separate words and not checked.',
    'Write ">" between its levels.',
  ],
  'unread-record': [
    'Record not checked',
    'One record of the file is in a format that Valids does not read.',
    'Ask the catalogue for the record in another format.',
  ],
  unreadable: [
    'Unreadable file',
    'The file cannot be read as a metadata record.',
    'Correct the fault that the message names, or leave the file out of the check.',
  ],
};

/** Code scanning refuses a rule that lacks either description or the help text. */
export function describeRule(id: string) {
  const [title, finds, help] = RULES[id] ?? [
    id,
    `The record does not meet the rule "${id}" of Valids or of the chosen profile.`,
    'The message of each result says what to change.',
  ];
  return { id, shortDescription: { text: title }, fullDescription: { text: finds }, help: { text: help } };
}
