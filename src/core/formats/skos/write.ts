import type { Release } from '../../vocabulary/release';
import { type Markup, XML_DECLARATION } from '../markup';
import type { SkosNode } from './describe';
import { kmsConcept, kmsPage, type Paging, skosConcept } from './documents';
import type { RdfDocument } from './statements';
import { writeJsonLd } from './write-jsonld';
import { writeTurtle } from './write-turtle';
import { rdfElement, writeRdfXml } from './write-xml';

export type { SkosNode } from './describe';
export { rootIdOf } from './terms';

/** The syntaxes that we write, each named after its file extension. */
export const RDF_SYNTAXES = [
  { name: 'rdf', mediaType: 'application/rdf+xml', write: (it: RdfDocument) => XML_DECLARATION + writeRdfXml(it) },
  { name: 'ttl', mediaType: 'text/turtle', write: writeTurtle },
  { name: 'jsonld', mediaType: 'application/ld+json', write: writeJsonLd },
] as const;

/** The body of KMS's `/concept/{uuid}`. A node without `entry` is the root, whose id is `rootIdOf(tree.scheme)`. */
export function kmsConceptRdf(release: Release, node: SkosNode): string {
  return writeRdfXml(kmsConcept(release, node));
}

/** The body of KMS's lists. The pages of a scheme, its root included, hold all that it takes to rebuild it. */
export function kmsPageRdf(release: Release, nodes: readonly SkosNode[], paging: Paging, retired = true): string {
  return writeRdfXml(kmsPage(release, nodes, paging, retired), { omitBase: true });
}

/** An `rdf:RDF` element with one concept, to embed in other XML. Its address is `base` followed by its id. */
export function skosRecord(release: Release, node: SkosNode, base?: string): Markup {
  return rdfElement(skosConcept(release, node, base));
}
