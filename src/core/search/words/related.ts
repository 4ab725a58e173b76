import { memoize } from '../../collections';
import type { Name, NameIndex } from '../name-index';
import { wordsOf } from '../../text/normalise';
import { COST, type Query, type ScoredMatch } from '../ranking';
import { wordListIndexOf, type Phrase, stemsOf } from './word-list-index';
import { conceptsOfPhrase } from './word-list-matches';
import { namesWithStems } from './stems';
import { phraseMatches, type QueryTerm, queryTermsOf, type Paraphrase, paraphrasesOf } from './terms';

/** A name or listed phrase of a concept that holds some of the query's terms. */
interface Evidence {
  owner: number;
  via: Name | Phrase;
  terms: number;
  /** How much of it the query spells, from 0 to 1. */
  share: number;
  /** It is 1 for the words as typed, and less for each synonym or phrase that stands in for them. */
  trust: number;
  readAs?: string;
}

interface Scored {
  found: Evidence;
  /** The terms that the concept and its ancestors hold. */
  held: number;
  score: number;
  /** It leaves out no word but qualifiers. */
  whole: boolean;
}

const TRUST = { synonym: 0.92, phrase: 0.97, partOfPhrase: 0.7, withinLabel: 0.93, eachRank: 0.01 } as const;
/** What a term counts for when only the concept's other names or its ancestors hold it. */
const ELSEWHERE = 0.8;
/** The score of a name that holds the terms, however many other words it has. */
const BASE = 0.4;
/** The share of a label that one of its alternative parts counts for. */
const ONE_PART = 0.85;
/** A name of which the query spells less than this share holds the words by chance. */
const LEAST_SHARE = 0.25;
/** A hit that leaves out words must score this much. */
const LEAST_SCORE = 0.2;
const LEAST_OF_BEST = 0.5;
const EACH_TURN = 0.88;
/** From this score on, a name is the query in other word forms. */
const SAME_WORDS = 0.9;

/**
 * Concepts whose names, listed phrases and ancestors hold the query's words in any form. A hit scores by how much of
 * the query it explains and how much of its name the query spells. One that leaves out a word comes after all others.
 */
export function relatedMatches(index: NameIndex, query: Query): ScoredMatch[] {
  const wordLists = wordListIndexOf(index.tree.scheme);
  const terms = queryTermsOf(index, wordLists, query.sequence);
  const matches = phraseMatches(wordLists, terms);
  const evidence = inNames(index, paraphrasesOf(wordLists, terms, matches));
  for (const { phrase, terms: held, share } of matches) {
    const trust = share < 1 ? TRUST.partOfPhrase : TRUST.phrase;
    for (const { owner, rank } of conceptsOfPhrase(index, phrase)) {
      evidence.push({ owner, via: phrase, terms: held, share, trust: trust - TRUST.eachRank * rank });
    }
  }
  const hits = interleaved(scored(index, terms, evidence));
  return hits
    .filter(({ score }) => score >= LEAST_OF_BEST * hits[0]!.score)
    .map((hit) => ({
      cost: costOf(hit),
      owner: hit.found.owner,
      via: hit.found.via,
      readAs: hit.found.readAs,
      ignored: terms.filter(({ qualifier }, at) => !qualifier && !((hit.held >> at) & 1)).map(({ word }) => word),
    }));
}

function inNames(index: NameIndex, wordings: readonly Paraphrase[]): Evidence[] {
  const byName = new Map<number, Evidence & { stems: string[] }>();
  for (const { terms, stems, readAs, phrase } of wordings) {
    for (const position of namesWithStems(index, stems)) {
      const name = index.names[position]!;
      let found = byName.get(position);
      if (!found)
        byName.set(position, (found = { owner: name.owner, via: name, terms: 0, share: 0, trust: 1, stems: [] }));
      const fresh = stems.filter((stem) => !found.stems.includes(stem));
      if ((terms & ~found.terms) === 0 || fresh.length === 0) continue;
      found.terms |= terms;
      found.stems.push(...fresh);
      found.trust *= phrase ? TRUST.withinLabel : readAs ? TRUST.synonym : 1;
      found.readAs ??= readAs;
      if (phrase) found.via = phrase;
    }
  }
  for (const [position, found] of byName) found.share = shareOf(index.names[position]!, found.stems);
  return [...byName.values()];
}

/**
 * How much of a name the stems spell. One part of a label such as `SEALS/SEA LIONS/WALRUSES` counts nearly as all of
 * it.
 */
function shareOf(name: Name, stems: readonly string[]): number {
  const share = Math.min(1, stems.length / name.wordCount);
  if (share === 1 || name.field !== 'label') return share;
  const isSpelled = partsOf(name).some(
    (part) => part.length === stems.length && part.every((stem) => stems.includes(stem)),
  );
  return isSpelled ? Math.max(share, ONE_PART) : share;
}

const partsOf = memoize(({ text }: Name) =>
  text
    .split(/[/()]| and allies/i)
    .map((part) => stemsOf(wordsOf(part)))
    .filter((stems) => stems.length > 0),
);

function scored({ parents }: NameIndex, terms: readonly QueryTerm[], evidence: readonly Evidence[]): Scored[] {
  const weights: number[] = [];
  const weigh = (bits: number) =>
    (weights[bits] ??= terms.reduce((sum, { weight }, at) => sum + ((bits >> at) & 1) * weight, 0));
  const all = (1 << terms.length) - 1;
  const subject = terms.reduce((bits, { qualifier }, at) => bits | (+!qualifier << at), 0) || all;
  const total = weigh(all);
  const owned = new Map<number, number>();
  for (const { owner, via, terms: held, share } of evidence) {
    if ('field' in via || share === 1) owned.set(owner, (owned.get(owner) ?? 0) | held);
  }

  const best = new Map<number, Scored>();
  for (const found of evidence) {
    if ((found.terms & subject) === 0) continue;
    let held = found.terms;
    for (let at = found.owner; at >= 0; at = parents[at]!) held |= owned.get(at) ?? 0;
    const explained = (weigh(found.terms) + ELSEWHERE * weigh(held & ~found.terms)) / total;
    const score = explained * (BASE + (1 - BASE) * found.share) * found.trust;
    const byChance = found.share < LEAST_SHARE;
    const whole = (subject & ~held) === 0 && !byChance;
    if (!whole && (score < LEAST_SCORE || (byChance && (subject & ~held) !== 0))) continue;
    if (score > (best.get(found.owner)?.score ?? 0)) best.set(found.owner, { found, held, score, whole });
  }
  return [...best.values()].sort((a, b) => b.score - a.score);
}

/** It is unknown which word of the query is the extra one, so the hits for different words are interleaved. */
function interleaved(hits: readonly Scored[]): Scored[] {
  const turns = new Map<number, number>();
  return hits.map((hit) => {
    if (hit.whole) return hit;
    const turn = turns.get(hit.found.terms) ?? 0;
    turns.set(hit.found.terms, turn + 1);
    return { ...hit, score: hit.score * EACH_TURN ** turn };
  });
}

function costOf({ score, whole }: Scored): number {
  if (whole && score >= SAME_WORDS) return COST.sameWords + (1 - score);
  return (whole ? COST.related : COST.wordsLeftOut) + COST.relatedRange * (1 - score);
}
