// Finds evidence in a text for each keyword, from labels, ancestors, definitions and the word lists.
import type { NameIndex } from '../name-index';
import { wordsOf } from '../../text/normalise';
import { type WordListIndex, wordListIndexOf } from '../words/word-list-index';
import { conceptsOfMeaning } from '../words/meanings';
import { stemOf } from '../words/stems';
import { type SubjectIndex, subjectIndexOf } from './subject-index';
import { isFunctionWord, textBetween, singular, type Word } from './text';

/** The evidence that a text is about one concept. Each measure is 0 when there is none of its kind. */
export class Evidence {
  /** The text contains its label as a phrase. */
  phrase = 0;
  /** The text contains a phrase that the word lists give for it. */
  listed = 0;
  /** The text holds words of its label, wherever they stand. */
  words = 0;
  definition = 0;
  /** The words behind this evidence, each with its weight. */
  readonly quotes: [string, number][] = [];

  cite(text: string, weight: number): void {
    this.quotes.push([text, weight]);
  }
}

interface Term {
  word: Word;
  stem: string;
  /** Words of the title weigh most, then those near the start of the abstract. */
  weight: number;
}

type EvidenceFor = (owner: number) => Evidence;

const LONGEST_PHRASE = 6;
const ABBREVIATION = /^[A-Z][A-Z\d.]+$/;
const TITLE_WEIGHT = 3;
/** The share of its weight that a phrase keeps when it lies within a longer one, such as ICE in SEA ICE. */
const NESTED_SHARE = 0.35;
/** The share of its weight that another form of a word keeps. It may mean something else, as WEATHERING does. */
const OTHER_FORM_SHARE = 0.65;

/** Rises from 0 towards 1, so that a tenth mention adds little. */
const saturate = (mentions: number) => mentions / (mentions + 1.5);

/** The evidence in a text, by the position of each concept that has any. */
export function evidenceIn(index: NameIndex, words: readonly Word[]): Map<number, Evidence> {
  const wordLists = wordListIndexOf(index.tree.scheme);
  const terms = words
    .filter(({ folded }) => !isFunctionWord(folded))
    .map((word, at) => ({
      word,
      stem: stemOf(wordLists.respell(word.folded)),
      weight: word.inTitle ? TITLE_WEIGHT : 0.5 + 30 / (at + 40),
    }));
  const found = new Map<number, Evidence>();
  const evidenceFor = (owner: number) => found.get(owner) ?? found.set(owner, new Evidence()).get(owner)!;
  const stems = stemsHeld(wordLists, terms);
  addPhrases(index, terms, stems, evidenceFor);
  addLabelWords(subjectIndexOf(index), stems, evidenceFor);
  addDefinitions(subjectIndexOf(index), stems, evidenceFor);
  return found;
}

type HeldStems = Map<string, { text: string; mentions: number; forms: Set<string> }>;

function stemsHeld(wordLists: WordListIndex, terms: readonly Term[]): HeldStems {
  const held: HeldStems = new Map();
  const add = (word: string, { text }: Word, weight: number) => {
    const stem = stemOf(word);
    const sofar = held.get(stem) ?? { text, mentions: 0, forms: new Set() };
    sofar.mentions += weight;
    sofar.forms.add(singular(word));
    held.set(stem, sofar);
  };
  for (const { word, stem, weight } of terms) {
    add(wordLists.respell(word.folded), word, weight);
    for (const synonym of wordLists.synonymsOf(stem)) {
      for (const other of wordsOf(synonym)) add(other, word, weight / 3);
    }
  }
  return held;
}

function addPhrases(index: NameIndex, terms: readonly Term[], held: HeldStems, evidenceFor: EvidenceFor): void {
  const [subjects, wordLists] = [subjectIndexOf(index), wordListIndexOf(index.tree.scheme)];
  const said = new Map<string, { text: string; mentions: number }>();
  let covered = 0;
  terms.forEach(({ word, weight }, at) => {
    const keys: string[] = [];
    for (let end = at; end < terms.length && end - at < LONGEST_PHRASE; end++) {
      if (end > at && terms[end]!.word.startsClause) break;
      keys.push((keys.at(-1) ?? '') + terms[end]!.stem);
    }
    for (let length = keys.length; length > 0; length--) {
      const key = keys[length - 1]!;
      const listed = wordLists.spelled([key]).some(({ text }) => isWrittenAs(text, word));
      if (!listed && !subjects.byPhrase.has(key)) continue;
      const sofar = said.get(key) ?? { text: textBetween(word, terms[at + length - 1]!.word), mentions: 0 };
      sofar.mentions += at + length <= covered ? NESTED_SHARE * weight : weight;
      said.set(key, sofar);
      covered = Math.max(covered, at + length);
    }
  });

  for (const [key, { text, mentions }] of said) {
    for (const { owner, rarity, forms } of subjects.byPhrase.get(key) ?? []) {
      if (forms.length === 1 && !held.get(key)?.forms.has(forms[0]!) && held.has(key)) continue;
      const [evidence, strength] = [evidenceFor(owner), saturate(mentions) * Math.min(rarity, 1.5)];
      evidence.phrase = Math.max(evidence.phrase, strength);
      evidence.cite(text, 1 + strength);
    }
    for (const { meanings, stems, text: listed } of wordLists.spelled([key])) {
      const rarity = stems.reduce((sum, stem) => sum + subjects.rarityOf(stem), 0);
      meanings.forEach((meaning, place) => {
        const strength = (saturate(mentions) * Math.min(rarity, 1.5)) / (1 + 0.5 * place);
        for (const evidence of conceptsOfMeaning(index, meaning).map(evidenceFor)) {
          evidence.listed += strength * (1 - evidence.listed / 2);
          // An abbreviation counts as a mention of the words of its first meaning.
          if (place === 0 && ABBREVIATION.test(listed))
            evidence.words = Math.max(evidence.words, 1.3 * saturate(mentions));
          evidence.cite(text, 1 + strength);
        }
      });
    }
  }
}

/** A short symbol such as `Fe` or `LAI` must match in letter case, and a single letter never matches. */
function isWrittenAs(listed: string, { text }: Word): boolean {
  if (listed.length > 3 || /\d/.test(listed) || listed === listed.toLowerCase()) return true;
  return listed.length > 1 && text === listed;
}

function addLabelWords(subjects: SubjectIndex, stems: HeldStems, evidenceFor: EvidenceFor): void {
  for (const { owner, stems: own, forms, rarity } of new Set(
    [...stems.keys()].flatMap((it) => subjects.byStem.get(it) ?? []),
  )) {
    const evidence = evidenceFor(owner);
    let [held, strength] = [0, 0];
    for (const [at, stem] of own.entries()) {
      const said = stems.get(stem);
      if (!said || own.indexOf(stem) < at) continue;
      const weight = subjects.rarityOf(stem) * (said.forms.has(forms[at]!) ? 1 : OTHER_FORM_SHARE);
      held += weight;
      strength += weight * saturate(said.mentions);
      evidence.cite(said.text, weight * saturate(said.mentions));
    }
    evidence.words = Math.max(evidence.words, (held / rarity) * (strength / rarity) * Math.sqrt(rarity));
  }
}

function addDefinitions({ definitions }: SubjectIndex, stems: HeldStems, evidenceFor: EvidenceFor): void {
  const length = Math.hypot(...[...stems.values()].map(({ mentions }) => saturate(mentions)));
  for (const [stem, { text, mentions }] of stems) {
    for (const { owner, weight } of definitions.get(stem) ?? []) {
      const [evidence, strength] = [evidenceFor(owner), (weight * saturate(mentions)) / length];
      evidence.definition += strength;
      evidence.cite(text, strength);
    }
  }
}
