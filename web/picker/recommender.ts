import type { Concept, Dto } from '../shared/types';
import { createElement } from './dom';
import { type Scope, PickerApi } from './api';

type Recommendation = Dto['RecommendationDto'];

const SHOWN = 5;
const WORDS = 3;
/** How long typing must pause, in milliseconds. */
const PAUSE = 400;

/** Chips for the keywords that the form's title and abstract suggest. None is a value until someone accepts it. */
export class Recommender {
  private readonly status = createElement('p', { id: 'recommended', role: 'status' });
  private readonly chips = createElement('div', { class: 'chips', role: 'group', 'aria-labelledby': 'recommended' });
  readonly element = createElement('div', { part: 'recommendations' }, this.status, this.chips);

  private results: Recommendation[] = [];
  private shown: Recommendation[] = [];
  private failure = '';
  private asked?: string;
  private request?: AbortController;
  private timer?: number;

  constructor(
    private readonly scope: () => Scope,
    /** Returns the texts of the form, with the abstract last. */
    private readonly texts: () => string[],
    private readonly chosen: () => Concept[],
    private readonly onPick: (concept: Concept) => void,
  ) {}

  /** Asks again after a pause, if the text or the scope has changed by then. */
  refresh(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.load(), PAUSE);
  }

  /** Drops the chips at once, for when they may no longer be chosen here. */
  reset(): void {
    this.request?.abort();
    this.asked = undefined;
    this.show([]);
    this.refresh();
  }

  /** Focuses a chip, and returns whether there was one. */
  focus(index: number): boolean {
    const chip = (this.chips.children[index] ?? this.chips.lastElementChild) as HTMLElement | null;
    chip?.focus();
    return !!chip;
  }

  render(): void {
    const taken = this.chosen().map((it) => it.id);
    const shown = this.results.filter((it) => !taken.includes(it.id)).slice(0, SHOWN);
    const status = this.failure || (shown.length > 0 ? 'Recommended from your text' : '');
    if (this.status.textContent !== status) this.status.textContent = status;
    this.chips.hidden = shown.length === 0;
    if (shown.length === this.shown.length && shown.every((it, i) => it === this.shown[i])) return;
    const focused = this.shown[[...this.chips.children].findIndex((it) => it.matches(':focus'))];
    this.shown = shown;
    this.chips.replaceChildren(...shown.map((it, i) => this.chip(it, i)));
    if (focused) this.focus(shown.findIndex((it) => it.id === focused.id));
  }

  private chip(concept: Recommendation, index: number): HTMLElement {
    const { label, longName, path, because } = concept;
    const words = because.slice(0, WORDS).map((it) => `“${it}”`);
    const chip = createElement(
      'button',
      { type: 'button', part: 'recommendation', title: path.join(' › ') },
      createElement('span', { role: 'img', 'aria-label': 'Add' }, '+'),
      ' ',
      createElement('b', {}, label),
      createElement('small', {}, longName && longName !== label ? longName : path.slice(-3, -1).join(' › ')),
      words.length > 0 && createElement('small', {}, `From ${words.join(', ')}`),
    );
    chip.addEventListener('click', ({ detail: clicks }) => {
      // The second click of a double click would accept the chip that moved into this place.
      if (clicks > 1) return;
      this.onPick(concept);
      this.focus(index);
    });
    return chip;
  }

  private show(results: Recommendation[], failure = ''): void {
    this.results = results;
    this.failure = failure;
    this.render();
  }

  private async load(): Promise<void> {
    const texts = this.texts();
    const question = JSON.stringify(texts);
    if (question === this.asked) return;
    this.asked = question;
    this.request?.abort();
    if (!texts.join('').trim()) return this.show([]);
    const { signal } = (this.request = new AbortController());
    try {
      const results = await new PickerApi(this.scope(), signal).recommend(texts.slice(0, -1).join(' '), texts.at(-1)!);
      if (!signal.aborted) this.show(results);
    } catch (error) {
      if (signal.aborted) return;
      this.asked = undefined;
      this.show([], `There are no recommendations. ${(error as Error).message}`);
    }
  }
}
