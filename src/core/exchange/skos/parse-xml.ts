import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { fileError, messageOf } from '../../errors';
import { LIMITS } from '../../limits';
import { lineAt } from '../../text/decode';
import { entitiesIn } from '../../text/xml/entities';
import { type Graph, NO_BASE, prefixed, type Term } from './graph';
import { NAMESPACES } from './terms';

type Tag = Parameters<RdfXmlParser['onTag']>[0];

const CHUNK = 64 * 1024;
/** How many times its own length a file may gain from its entities. */
const MOST_GROWTH = 5;
const HEADER: Term = { termType: 'BlankNode', value: 'kms header' };

/**
 * Drops the namespace declarations. Names are resolved already, and the library would copy the list for every element
 * below.
 */
const withoutNamespaces = (attributes: Tag['attributes']) =>
  Object.fromEntries(Object.entries(attributes).filter(([, { prefix }]) => prefix !== 'xmlns'));

/**
 * The library's parser with size limits added. It also joins the pieces of a text, of which the library keeps only the
 * last.
 */
class Parser extends RdfXmlParser {
  readonly open: string[] = [];
  private text = '';
  private expanded = 0;

  constructor(
    private readonly graph: Graph,
    private readonly mostExpanded: number,
  ) {
    super({ baseIRI: NO_BASE, trackPosition: true, validateUri: false, allowDuplicateRdfIds: true });
    this.on('error', (error) => {
      throw error;
    });
  }

  feed(chunk: string): void {
    this._transform(chunk, 'utf8', (error) => {
      if (error) throw error;
    });
  }

  protected override emitTriple(subject: Term, predicate: Term, object: Term): void {
    this.graph.add(subject, predicate.value, object);
  }

  protected override onDoctype(doctype: string): void {
    const { ENTITIES } = (this as unknown as { saxParser: { ENTITIES: object } }).saxParser;
    for (const [name, text] of entitiesIn(doctype, (cause) => this.newParseError(cause))) {
      if (!(name in ENTITIES)) Object.defineProperty(ENTITIES, name, { get: () => this.expand(text) });
    }
  }

  /** Even a short entity makes a huge text if it is used often enough. */
  private expand(text: string): string {
    this.expanded += text.length;
    if (this.expanded <= this.mostExpanded) return text;
    throw this.newParseError(
      `The entities expand to more than the limit of ${this.mostExpanded} characters for a file of this size`,
    );
  }

  protected override onTag(tag: Tag): void {
    const name = prefixed(tag.uri + tag.local);
    if (this.open.length === 0 && !/^(rdf|skos):/.test(name)) {
      throw this.newParseError(
        `This is XML, but not RDF: it begins with <${tag.name}>. From a KMS, ask for format=rdf`,
      );
    }
    // A document about one resource may leave rdf:RDF out, but the library reads no rdf:about on a root.
    if (this.open.length === 0 && name !== 'rdf:RDF') {
      super.onTag({ ...tag, uri: NAMESPACES.rdf, local: 'RDF', attributes: {} });
    }
    if (this.open.push(name) > LIMITS.nesting) {
      throw this.newParseError(`The XML is nested deeper than the limit of ${LIMITS.nesting} levels`);
    }
    this.flush();
    // The library applies a language only to the attributes after it, and KMS writes it last.
    const language = tag.attributes['xml:lang'];
    const attributes = language ? { 'xml:lang': language, ...tag.attributes } : tag.attributes;
    super.onTag({ ...tag, attributes: this.open.length > 2 ? attributes : withoutNamespaces(attributes) });
  }

  protected override onText(text: string): void {
    this.text += text;
  }

  protected override onCloseTag(): void {
    const name = this.open.pop()!;
    // A header directly under rdf:RDF is not valid RDF, but it names the release, so it is read anyway.
    if (this.open.length === 1 && name.startsWith('gcmd:') && this.text.trim()) {
      this.graph.add(HEADER, name, { termType: 'Literal', value: this.text });
    }
    this.flush();
    super.onCloseTag();
  }

  private flush(): void {
    if (this.text) super.onText(this.text);
    this.text = '';
  }
}

export function parseRdfXml(text: string, graph: Graph): void {
  const parser = new Parser(graph, Math.min(LIMITS.importBytes, CHUNK + text.length * MOST_GROWTH));
  // The XML declaration is removed: the text is decoded already, and editors leave blank lines above it, which XML
  // forbids.
  const [declaration = '', above = ''] = /^(\s*)<\?xml\s[^>]*\?>/.exec(text) ?? [];
  try {
    parser.feed(above);
    for (let at = declaration.length; at < text.length; at += CHUNK) parser.feed(text.slice(at, at + CHUNK));
  } catch (error) {
    const [, line, cause] = /^(?:Line )?(\d+)(?: column |:)\d+: (.*?)\.?$/s.exec(messageOf(error)) ?? [];
    throw line ? fileError(graph.file, Number(line), `${cause}.`) : error;
  }
  if (parser.open.length === 0) return;
  throw fileError(
    graph.file,
    lineAt(text, text.length),
    `The file is truncated: it ends inside <${parser.open.at(-1)}>.`,
  );
}
