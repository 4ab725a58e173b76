import type { Element } from './element';

/** Far above any real document of the greatest size, and low enough that the tree fits in memory. */
export const MAX_ELEMENTS = 500_000;

/** Shared, because an empty table and list for each element would be most of a tree's memory. */
export const NO_ATTRIBUTES = Object.freeze(Object.create(null) as Record<string, string>);
const NO_CHILDREN = Object.freeze([]) as unknown as Element[];

/**
 * An empty element that adds itself to its parent. It avoids object and array literals, because V8 starts to allocate
 * those in its old generation, which halves the speed of a run over many records.
 */
export class PlacedElement {
  children = NO_CHILDREN;
  contentStart: number;
  contentEnd: number;
  end: number;

  constructor(
    readonly name: string,
    readonly parent: Element | undefined,
    readonly line: number,
    readonly start: number,
  ) {
    this.contentStart = this.contentEnd = this.end = start;
    const self = this as unknown as Element;
    if (parent?.children === NO_CHILDREN) parent.children = new Array<Element>(self);
    else parent?.children.push(self);
  }
}

/** An element of a syntax that has neither prefixes nor attributes, such as JSON. */
export class PlainElement extends PlacedElement implements Element {
  text = '';

  get prefix(): string {
    return '';
  }

  get attributes(): Element['attributes'] {
    return NO_ATTRIBUTES;
  }
}
