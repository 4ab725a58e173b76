import { element, type Markup } from '../markup';
import { addressOf, type Description, type RdfDocument, type Statement } from './statements';
import { NAMESPACES, XSD_BOOLEAN } from './terms';

export interface XmlOptions {
  /** KMS's lists name concepts by bare UUID without saying what to resolve them against. */
  omitBase?: boolean;
}

/** The `rdf:RDF` element, in the shape that KMS clients read as plain XML. */
export function rdfElement({ base, descriptions }: RdfDocument, { omitBase }: XmlOptions = {}): Markup {
  // Nothing can be resolved against a URN.
  const relative = base.endsWith('/');
  const prefix = relative ? '' : base;
  const namespaces = Object.fromEntries(Object.entries(NAMESPACES).map(([name, iri]) => [`xmlns:${name}`, iri]));
  const attributes = { ...namespaces, 'xml:base': relative && !omitBase ? base : undefined };
  return element(
    'rdf:RDF',
    attributes,
    descriptions.map((description) => node(description, prefix)),
  );
}

/** Without an XML declaration, as KMS writes it. */
export function writeRdfXml(document: RdfDocument, options?: XmlOptions): string {
  return `${rdfElement(document, options).source}\n`;
}

function node({ about, type, statements }: Description, prefix: string): Markup {
  const properties = statements.map((statement) => property(statement, prefix));
  return element(type, { 'rdf:about': about && addressOf(about, prefix) }, properties);
}

function property([name, value]: Statement, prefix: string): Markup {
  if (value === true) return element(name, { 'rdf:datatype': XSD_BOOLEAN }, 'true');
  if ('text' in value) return element(name, { 'xml:lang': value.language }, value.text);
  if ('fields' in value) return element(name, { ...value.fields, 'xml:lang': value.language });
  return element(name, { 'rdf:resource': addressOf(value, prefix) });
}
