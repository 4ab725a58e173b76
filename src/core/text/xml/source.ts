// Reads values from XML that is known to be well-formed.
import { replaceEach } from '../replace';
import { NO_ATTRIBUTES, PlacedElement } from './build';
import type { Element } from './element';
import { entitiesAt } from './entities';

/** A range of the source text between quotes, comments or the marks of a CDATA section. */
export type SourceRange = [start: number, end: number, cdata?: boolean];

/** The ranges that hold an element's own character data. */
export function* textRanges(source: string, { contentStart, contentEnd, children }: Element): Generator<SourceRange> {
  let next = 0;
  for (let position = contentStart; position < contentEnd;) {
    const mark = source.indexOf('<', position);
    const after = (closing: string, opening: number) => source.indexOf(closing, mark + opening) + closing.length;
    yield [position, mark];
    if (mark === contentEnd) break;
    if (source.startsWith('<![CDATA[', mark)) yield [mark + 9, (position = after(']]>', 9)) - 3, true];
    else if (source.startsWith('<!--', mark)) position = after('-->', 4);
    else position = source.startsWith('<?', mark) ? after('?>', 2) : children[next++]!.end;
  }
}

const ATTRIBUTE = /[ \t\r\n]+([^ \t\r\n=/>]+)[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*')/y;

/** The name of each attribute, and the range between its quotes. */
export function attributeRanges(source: string, { start, prefix, name }: Element): [string, SourceRange][] {
  const found: [string, SourceRange][] = [];
  ATTRIBUTE.lastIndex = start + 1 + prefix.length + name.length;
  for (let match = ATTRIBUTE.exec(source); match; match = ATTRIBUTE.exec(source)) {
    found.push([match[1]!, [ATTRIBUTE.lastIndex - match[2]!.length + 1, ATTRIBUTE.lastIndex - 1]]);
  }
  return found;
}

const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" };
/** Content without these characters is its own text. */
const MARKED = /[<&\r]/;
const IN_TEXT = /&[^;&]+;|\r\n?/g;
const IN_CDATA = /\r\n?/g;
const IN_ATTRIBUTE = /&[^;&]+;|\r\n|[\t\r\n]/g;

/** The text that a reference in this element stands for. */
export function referred(reference: string, element: Element): string {
  if (reference[1] === '#') return String.fromCodePoint(Number(`0${reference.slice(2, -1)}`));
  return ENTITIES[reference] ?? entitiesAt(element)!.get(reference.slice(1, -1))!;
}

/** Most elements are never looked at, so text and attributes are read from the source on first use. */
export class XmlElement extends PlacedElement implements Element {
  private knownText?: string = undefined;
  private knownAttributes?: Element['attributes'] = undefined;

  constructor(
    private readonly source: string,
    readonly prefix: string,
    name: string,
    parent: Element | undefined,
    line: number,
    start: number,
  ) {
    super(name, parent, line, start);
  }

  get text(): string {
    if (this.knownText !== undefined) return this.knownText;
    if (this.children.length === 0) {
      const content = this.source.slice(this.contentStart, this.contentEnd);
      if (!MARKED.test(content)) return (this.knownText = content);
    }
    let text = '';
    const inText = (written: string) => (written[0] === '&' ? referred(written, this) : '\n');
    for (const [start, end, cdata] of textRanges(this.source, this)) {
      text += replaceEach(this.source.slice(start, end), cdata ? IN_CDATA : IN_TEXT, inText);
    }
    return (this.knownText = text);
  }

  get attributes(): Element['attributes'] {
    if (this.contentStart - this.start <= this.prefix.length + this.name.length + 3) return NO_ATTRIBUTES;
    if (this.knownAttributes) return this.knownAttributes;
    const attributes = Object.create(null) as Record<string, string>;
    const inAttribute = (written: string) => (written[0] === '&' ? referred(written, this) : ' ');
    for (const [name, [start, end]] of attributeRanges(this.source, this)) {
      attributes[name] = replaceEach(this.source.slice(start, end), IN_ATTRIBUTE, inAttribute);
    }
    return (this.knownAttributes = attributes);
  }
}
