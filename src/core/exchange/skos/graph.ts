import { ValidsError } from '../../errors';
import { detached } from '../../text/detach';
import { uuidIn } from '../../vocabulary/address';
import { Properties } from './properties';
import { NAMESPACES } from './terms';

/** An RDF term, in the shape that RDF/JS parsers produce. */
export interface Term {
  termType: string;
  value: string;
  language?: string;
}

/** All the statements about one subject, by prefixed property, in the order of the file. */
export interface Node {
  /** Its UUID if its address ends in one, so that it is the same node under any host; otherwise its address. */
  key: string;
  iri?: string;
  values: Properties<Term>;
}

/** What relative addresses are resolved against when a file does not say. It is never fetched or kept. */
export const NO_BASE = 'http://relative.invalid/';

const PREFIXES = Object.entries({
  ...NAMESPACES,
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  skosxl: 'http://www.w3.org/2008/05/skos-xl#',
  dc: 'http://purl.org/dc/elements/1.1/',
  foaf: 'http://xmlns.com/foaf/0.1/',
  adms: 'http://www.w3.org/ns/adms#',
  euvoc: 'http://publications.europa.eu/ontology/euvoc#',
  obo: 'http://purl.obolibrary.org/obo/',
  oboInOwl: 'http://www.geneontology.org/formats/oboInOwl#',
  reg: 'http://purl.org/linked-data/registry#',
  schema: 'http://schema.org/',
  vocbench: 'http://art.uniroma2.it/ontologies/vocbench#',
  vs: 'http://www.w3.org/2003/06/sw-vocab-status/ns#',
});

/** ISO 25964 and the Getty thesauri have kinds of `broader` and `narrower`, and files may state only those. */
const HIERARCHY =
  /^https?:\/\/(?:purl\.org\/iso25964\/skos-thes|vocab\.getty\.edu\/ontology)#(broader|narrower)(?:Generic|Partitive|Instantial|Preferred)?$/;

const BROKEN = /[\0\p{Cs}]/u;

/**
 * Shortens an address to a prefixed name. It accepts every host that the `gcmd:` namespace has had, and `https` in
 * place of `http`.
 */
export function prefixed(iri: string): string {
  const direction = HIERARCHY.exec(iri)?.[1];
  if (direction) return `skos:${direction}`;
  const kms = /^https?:\/\/(?:gcmd|cmr)[\w.]*\.nasa\.gov\/(?:kms#|rdf#)?(\w+)$/.exec(iri);
  if (kms) return `gcmd:${kms[1]}`;
  const plain = iri.replace(/^https:/, 'http:');
  const known = PREFIXES.find(([, start]) => plain.startsWith(start));
  return known ? `${known[0]}:${plain.slice(known[1].length)}` : iri;
}

export function keyOfTerm({ termType, value }: Term): string {
  return termType === 'BlankNode' ? `_:${value}` : (uuidIn(value) ?? value);
}

export function refuseFile(file: string, cause: string): ValidsError {
  return new ValidsError('unprocessable', `${file}: ${cause}`, { file });
}

/** The statements of one file, or of several that belong together. */
export class Graph {
  readonly nodes = new Map<string, Node>();
  /** How many change notes were passed over. */
  changeNotes = 0;
  private readonly names = new Map<string, string>();
  /** Each address and language tag is stored once, to save memory. */
  private readonly addresses = new Map<string, Term>();
  private readonly languages = new Map<string, string>();

  /** `scope` keeps the blank nodes of different files apart. */
  constructor(
    readonly file: string,
    private readonly scope = '',
  ) {}

  add(subject: Term, predicate: string, object: Term): void {
    let property = this.names.get(predicate);
    if (!property) this.names.set(detached(predicate), (property = detached(prefixed(predicate))));
    // Change notes make up most of a KMS file and are not imported, so they are only counted.
    if (property === 'skos:changeNote') {
      this.changeNotes++;
      return;
    }
    if (BROKEN.test(subject.value) || BROKEN.test(object.value)) {
      const shown = JSON.stringify(object.value.slice(0, 60));
      throw refuseFile(this.file, `The statement ${property} ${shown} holds a NUL or half of a surrogate pair.`);
    }
    const about = this.scoped(subject);
    const key = keyOfTerm(about);
    let node = this.nodes.get(key);
    if (!node) {
      const named = subject.termType === 'NamedNode' && !subject.value.startsWith(NO_BASE);
      this.nodes.set(key, (node = { key, iri: named ? about.value : undefined, values: new Properties() }));
    }
    node.values.add(property, this.scoped(object));
  }

  /** The nodes that a property of `node` leads to. */
  follow(node: Node, property: string): Node[] {
    return targets(node, property).flatMap((key) => this.nodes.get(key) ?? []);
  }

  /** The term as it is kept, with no part of the file's text in it. */
  private scoped({ termType, value, language }: Term): Term {
    if (termType === 'NamedNode') {
      let term = this.addresses.get(value);
      if (!term) {
        term = { termType, value: detached(value), language: undefined };
        this.addresses.set(term.value, term);
      }
      return term;
    }
    if (language && !this.languages.has(language))
      this.languages.set(language, language.toLowerCase().replaceAll('_', '-'));
    return {
      termType,
      value: detached(termType === 'BlankNode' ? this.scope + value : value),
      language: language && this.languages.get(language),
    };
  }
}

/** Pages repeat whole nodes, so with `firstWins` a node is taken from one graph only. */
export function joinGraphs(graphs: readonly Graph[], firstWins: boolean): Graph {
  const [first, ...others] = graphs;
  if (others.length === 0) return first!;
  const joined = new Graph(`${first!.file} and ${others.length === 1 ? others[0]!.file : `${others.length} more`}`);
  for (const { changeNotes } of graphs) joined.changeNotes += changeNotes;
  for (const node of graphs.flatMap(({ nodes }) => [...nodes.values()])) {
    const known = joined.nodes.get(node.key);
    if (!known) joined.nodes.set(node.key, node);
    else if (!firstWins) {
      for (const property of node.values.keys()) {
        for (const term of node.values.get(property)) known.values.add(property, term);
      }
    }
  }
  return joined;
}

/** RDF gives statements no order, so they are put in one that does not depend on the file. */
export function sortStatements(graph: Graph): void {
  const plain = ({ value, language = '' }: Term) => `${language} ${value}`;
  const rank = (term: Term) => {
    if (term.termType !== 'BlankNode') return plain(term);
    const values = graph.nodes.get(keyOfTerm(term))?.values;
    const said = values?.keys().flatMap((property) => values.get(property)) ?? [];
    return said
      .filter(({ termType }) => termType !== 'BlankNode')
      .map(plain)
      .sort()
      .join();
  };
  for (const { values } of graph.nodes.values()) {
    for (const property of values.keys()) {
      const terms = values.get(property);
      if (terms.length > 1) values.set(property, sortedBy(terms, rank));
    }
  }
}

export function sortedBy<T>(items: readonly T[], rank: (item: T) => string): T[] {
  const ranked = items.map((item) => ({ item, rank: rank(item) }));
  return ranked.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank)).map(({ item }) => item);
}

export function valuesOf(node: Node, property: string): readonly Term[] {
  return node.values.get(property);
}

export function literals(node: Node, property: string): Term[] {
  return valuesOf(node, property).filter(({ termType }) => termType === 'Literal');
}

export function textOf(node: Node, property: string): string | undefined {
  return literals(node, property)[0]?.value;
}

/** The keys of the nodes that a property names, whether or not the graph says anything about them. */
export function targets(node: Node, property: string): string[] {
  if (!node.values.has(property)) return [];
  return [...new Set(valuesOf(node, property).flatMap((term) => (term.termType === 'Literal' ? [] : keyOfTerm(term))))];
}

export function hasType(node: Node, type: string): boolean {
  return valuesOf(node, 'rdf:type').some(({ value }) => prefixed(value) === type);
}
