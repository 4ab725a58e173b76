import { isUuid, rewritten } from '../shared/keywords';
import type { Concept, Verdict } from '../shared/types';
import { button, make } from './dom';

/** A keyword in the field. One that the page gave has only its `text` until the server has judged it. */
export interface Chosen {
  text: string;
  concept?: Concept;
  fault?: Verdict;
}

const SUGGESTIONS = 3;

export function judged({ text }: Chosen, verdict: Verdict): Chosen {
  if (!verdict.valid) return { text, fault: verdict };
  return { text: isUuid(text) ? (verdict.concept?.value ?? text) : text, concept: verdict.concept };
}

/** `replace` is given nothing when the keyword is removed. */
export function chosenElement({ text, concept, fault }: Chosen, replace: (by?: Chosen) => void): HTMLElement {
  const offers = fault?.fix ? [fault.fix] : (fault?.suggestions.slice(0, SUGGESTIONS) ?? []);
  const accept = (it: Concept) =>
    button(`Use ${it.value}`, () => replace({ text: rewritten(text, fault!, it), concept: it }));
  return make(
    'li',
    { part: fault ? 'keyword fault' : 'keyword' },
    make('span', {}, text, concept?.longName && make('small', {}, concept.longName)),
    button('×', () => replace(), { 'aria-label': `Remove ${text}`, part: 'remove' }),
    fault && make('div', { class: 'advice' }, make('small', {}, fault.message), ...offers.map(accept)),
  );
}
