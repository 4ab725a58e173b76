import { append, memoize, unique } from '../../collections';
import type { NameIndex } from '../name-index';
import { wordsOf } from '../../text/normalise';
import { wordListIndexOf } from '../words/word-list-index';
import { conceptsOfMeaning } from '../words/meanings';
import { contentStems, isFunctionWord, singular } from './text';

/** One way to say a concept in running text. */
export interface LabelPhrase {
  owner: number;
  stems: string[];
  /** Its words in the singular, each at the place of its stem. */
  forms: string[];
  /** How rare its words are among the labels, summed. */
  rarity: number;
}

const DEFINITION_WORDS = 80;
/** A word that occurs in more than this share of the definitions is ignored. */
const COMMON_SHARE = 0.05;

/** The labels and definitions of a tree by their stems, for matching whole abstracts. */
export class SubjectIndex {
  readonly byStem = new Map<string, LabelPhrase[]>();
  /** The wordings by all their stems, run together. */
  readonly byPhrase = new Map<string, LabelPhrase[]>();
  /** By stem, the concepts whose definition holds it. The weights of one definition make a vector of length 1. */
  readonly definitions = new Map<string, { owner: number; weight: number }[]>();
  /** By concept, how many phrases of the word lists mean it. Much-used keywords have many. */
  readonly listings: Float32Array;

  constructor(private readonly index: NameIndex) {
    const wordings = index.names
      .filter(({ field }) => field === 'label' || field === 'altLabel' || field === 'longName')
      .flatMap(({ owner, text }) =>
        phrasesOfLabel(text).map((it) => ({ owner, stems: stemsIn(it), forms: formsIn(it), rarity: 0 })),
      )
      .filter(({ stems }) => stems.length > 0);
    for (const wording of wordings) {
      append(this.byPhrase, wording.stems.join(''), wording);
      for (const stem of unique(wording.stems)) append(this.byStem, stem, wording);
    }
    for (const it of wordings) it.rarity = unique(it.stems).reduce((sum, stem) => sum + this.rarityOf(stem), 0);
    this.addDefinitions();
    this.listings = new Float32Array(index.entries.length);
    for (const { meanings } of wordListIndexOf(index.tree.scheme).phrases) {
      meanings.forEach((meaning, place) => {
        for (const owner of conceptsOfMeaning(index, meaning)) this.listings[owner]! += 1 / (1 + place);
      });
    }
  }

  /** Near 1 for a word of one label, and less for common words and those that only qualify a subject. */
  rarityOf(stem: string): number {
    const rarity = 1 / (1 + 0.25 * Math.log(this.byStem.get(stem)?.length ?? 1));
    return wordListIndexOf(this.index.tree.scheme).isQualifier(stem) ? 0.4 * rarity : rarity;
  }

  private addDefinitions(): void {
    const defined = this.index.entries.flatMap(({ concept: { definition } }, owner) =>
      definition
        ? { owner, stems: unique(stemsIn(definition.slice(0, 12 * DEFINITION_WORDS)).slice(0, DEFINITION_WORDS)) }
        : [],
    );
    const counts = new Map<string, number>();
    for (const { stems } of defined) for (const stem of stems) counts.set(stem, (counts.get(stem) ?? 0) + 1);
    const most = Math.max(10, COMMON_SHARE * defined.length);
    for (const { owner, stems } of defined) {
      const weights = stems.map((stem) => Math.log(1 + defined.length / counts.get(stem)!));
      const length = Math.hypot(...weights);
      stems.forEach((stem, at) => {
        if (counts.get(stem)! <= most) append(this.definitions, stem, { owner, weight: weights[at]! / length });
      });
    }
  }
}

export const subjectIndexOf = memoize((index: NameIndex) => new SubjectIndex(index));

const formsIn = (text: string) =>
  wordsOf(text)
    .filter((word) => !isFunctionWord(word))
    .map(singular);
const stemsIn = (text: string) => contentStems(wordsOf(text));

/** The phrases in a label: `LEAF AREA INDEX (LAI)` and `AEROSOL OPTICAL DEPTH/THICKNESS` each hold two. */
function phrasesOfLabel(label: string): string[] {
  const aside = /\(([A-Z\d]{3,6})\)/.exec(label)?.[1];
  const parts = label
    .replace(/\(.*?\)/g, ' ')
    .split('/')
    .map((part) => part.trim().split(/\s+/));
  const [first, last] = [parts[0]!, parts.at(-1)!];
  const readings = parts.map((words) => {
    if (words.length > 1) return words;
    // A part of one word borrows the other words of the longer part, which gives AEROSOL OPTICAL THICKNESS.
    return first.length > 1 ? [...first.slice(0, -1), ...words] : [...words, ...last.slice(1)];
  });
  return unique([...readings.map((words) => words.join(' ')), ...(aside ? [aside] : [])]);
}
