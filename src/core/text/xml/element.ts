import { groupBy, memoize } from '../../collections';

/** An element with its place in the text. Offsets count UTF-16 units, and each end is exclusive. */
export interface Element {
  /** Without its namespace prefix. */
  readonly name: string;
  /** As written, colon included: `gmd:`, or empty. */
  readonly prefix: string;
  /** The attributes, by their names as written. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly parent: Element | undefined;
  children: Element[];
  /** Its own character data, untrimmed, with references resolved. */
  readonly text: string;
  /** Where it starts, from 1. */
  readonly line: number;
  readonly start: number;
  /** In an empty-element tag, both content offsets equal `end`. */
  contentStart: number;
  contentEnd: number;
  end: number;
}

export function child(element: Element | undefined, name: string): Element | undefined {
  return element?.children.find((it) => it.name === name);
}

/** Paths come from the code or a profile, never from a record, so there are few of them. */
const parsedPaths = new Map<string, string[][]>();

function stepsOf(path: string): string[][] {
  let steps = parsedPaths.get(path);
  if (!steps) parsedPaths.set(path, (steps = path.split('/').map((step) => step.split('|'))));
  return steps;
}

/** An element with more children than this is not searched through again for every path. */
const MANY_CHILDREN = 1000;
const byInitial = memoize((children: readonly Element[]) => groupBy(children, ({ name }) => name.charCodeAt(0)));

function candidatesFor({ children }: Element, names: readonly string[]): readonly Element[] {
  if (children.length <= MANY_CHILDREN || names.length > 1 || names[0] === '*' || !names[0]) return children;
  return byInitial(children).get(names[0].charCodeAt(0)) ?? [];
}

function collect(element: Element, steps: readonly string[][], depth: number, found: Element[]): void {
  const names = steps[depth];
  if (!names) return void found.push(element);
  const children = candidatesFor(element, names);
  for (let i = 0; i < children.length; i++) {
    const it = children[i]!;
    const fits = names.length > 1 ? names.includes(it.name) : names[0] === it.name || names[0] === '*';
    if (fits) collect(it, steps, depth + 1, found);
  }
}

/** The elements at a path of names below `element`. A step may be `*`, or several names between `|`. */
export function select(element: Element | undefined, path: string): Element[] {
  const found: Element[] = [];
  if (element) collect(element, stepsOf(path), 0, found);
  return found;
}

function collectNamed(
  { children }: Pick<Element, 'children'>,
  names: ReadonlySet<string>,
  found: Element[],
): Element[] {
  for (let i = 0; i < children.length; i++) {
    const it = children[i]!;
    if (names.has(it.name)) found.push(it);
    if (it.children.length > 0) collectNamed(it, names, found);
  }
  return found;
}

/** The elements of these names at any depth, in document order. */
export function descendants(element: Pick<Element, 'children'>, ...names: string[]): Element[] {
  return collectNamed(element, new Set(names), []);
}

/** The trimmed text of the first element at a path; undefined if there is none or it is blank. */
export function textAt(element: Element | undefined, path: string): string | undefined {
  return select(element, path)[0]?.text.trim() || undefined;
}

/** How an attribute's name is written here, whatever its prefix. */
export function attributeName(element: Element, name: string): string | undefined {
  if (name in element.attributes) return name;
  return Object.keys(element.attributes).find((it) => it.endsWith(`:${name}`) && !it.startsWith('xmlns:'));
}

export function attribute(element: Element | undefined, name: string): string | undefined {
  const written = element && attributeName(element, name);
  return written && element.attributes[written];
}

export function namespaceOf(element: Element): string | undefined {
  const declaration = element.prefix ? `xmlns:${element.prefix.slice(0, -1)}` : 'xmlns';
  let scope: Element | undefined = element;
  while (scope && !(declaration in scope.attributes)) scope = scope.parent;
  return scope?.attributes[declaration];
}

/** The names from below the root down to the element: `Platform/Instrument`. */
export function pathOf({ name, parent }: Element): string {
  return parent?.parent ? `${pathOf(parent)}/${name}` : name;
}
