import { append, memoize, unique } from '../../collections';
import type { SchemeDefinition } from '../../vocabulary/scheme';
import { Trie } from '../trie';
import { isStopWord } from '../name-index';
import { wordsOf } from '../../text/normalise';
import { stemOf } from './stems';
import { type ListLine, parseList } from './word-list';

/** Something that people type, with what it means. */
export interface Phrase {
  /** As its list writes it. */
  text: string;
  /** The stems of its words, without the minor ones. */
  stems: string[];
  /** Labels of keywords, each perhaps after `ancestor >`. Best first. */
  meanings: readonly string[];
}

/** The word lists of one scheme, indexed. It refers to keywords by label and not by id, so all releases share it. */
export class WordListIndex {
  readonly phrases: Phrase[] = [];
  /** This is a table until its trie is first needed. */
  private keys: Trie | Map<string, number[]>;
  /** Phrases by each of their stems. */
  readonly byStem = new Map<string, Phrase[]>();
  /** Phrases by all their stems, run together. */
  private readonly byStems = new Map<string, Phrase[]>();
  private readonly synonyms = new Map<string, string[]>();
  private readonly spellings = new Map<string, string>();
  private readonly meaningStems = new Map<string, string[]>();
  private readonly qualifiers = new Set<string>();

  constructor(lines: readonly ListLine[]) {
    const byKey = new Map<string, number[]>();
    for (const { kind, phrases, meanings } of lines) {
      for (const text of phrases) {
        const words = wordsOf(text);
        const key = words.join('');
        if (kind === 'spellings') this.spellings.set(key, meanings[0]!);
        else if (kind === 'qualifiers') this.qualifiers.add(stemOf(key));
        else if (kind === 'synonyms') for (const meaning of meanings) append(this.synonyms, stemOf(key), meaning);
        else append(byKey, key, this.add({ text, stems: stemsOf(words), meanings }));
      }
    }
    for (const [word, spelling] of [...this.spellings]) {
      if (spelling && !this.spellings.has(`${word}s`)) this.spellings.set(`${word}s`, `${spelling}s`);
    }
    this.keys = byKey;
  }

  /** Phrases by their letters and digits run together, for beginnings and typos. */
  get byKey(): Trie {
    return this.keys instanceof Trie ? this.keys : (this.keys = new Trie(this.keys));
  }

  /** The phrases that these stems spell when spaces are ignored. Numbers are compared too, to tell PM10 from PM1.0. */
  spelled(stems: readonly string[], key = stems.join('')): readonly Phrase[] {
    const phrases = this.byStems.get(key) ?? [];
    if (phrases.length < 2) return phrases;
    const same = phrases.filter((phrase) => numbersIn(phrase.stems) === numbersIn(stems));
    return same.length > 0 ? same : phrases;
  }

  /** A folded word as the keywords spell it: `vapours` gives `vapors`. */
  respell(word: string): string {
    return this.spellings.get(word) ?? word;
  }

  synonymsOf(stem: string): readonly string[] {
    return this.synonyms.get(stem) ?? [];
  }

  /** The stems of a meaning, without its ancestors. */
  stemsOfMeaning(meaning: string): string[] {
    let stems = this.meaningStems.get(meaning);
    if (!stems) this.meaningStems.set(meaning, (stems = stemsOf(wordsOf(meaning.split('>').at(-1)!))));
    return stems;
  }

  isQualifier(stem: string): boolean {
    return this.qualifiers.has(stem);
  }

  private add(phrase: Phrase): number {
    append(this.byStems, phrase.stems.join(''), phrase);
    for (const stem of unique(phrase.stems)) append(this.byStem, stem, phrase);
    return this.phrases.push(phrase) - 1;
  }
}

/** The stems of folded words, without the minor ones unless there are no others. */
export function stemsOf(words: readonly string[]): string[] {
  const major = words.filter((word) => !isStopWord(word));
  return (major.length > 0 ? major : words).map(stemOf);
}

function numbersIn(stems: readonly string[]): string | undefined {
  return stems.join(' ').match(/\d+/g)?.join();
}

const NO_LISTS: readonly string[] = [];
const ofLists = memoize((lists: readonly string[]) => new WordListIndex(lists.flatMap(parseList)));

export function wordListIndexOf({ wordLists = NO_LISTS }: SchemeDefinition): WordListIndex {
  return ofLists(wordLists);
}
