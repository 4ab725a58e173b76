// Thesauri mark retired terms with many different properties. This file rewrites them all as `owl:deprecated` and
// `dcterms:isReplacedBy`.

import { append } from '../../collections';
import { nameKey } from '../../text/normalise';
import { type Graph, hasType, keyOfTerm, type Node, prefixed, type Term, textOf, valuesOf } from './graph';
import { namesOf } from './labels';
import { isRetired } from './members';

export const STATUS_PROPERTIES = ['adms:status', 'reg:status', 'euvoc:status', 'vocbench:hasStatus', 'vs:term_status'];
export const SUCCESSOR_PROPERTIES = [
  'dcterms:isReplacedBy',
  'dcterms:replacedBy',
  'dc:isReplacedBy',
  'obo:IAO_0100001',
  'reg:successor',
  'schema:supersededBy',
];
export const PREDECESSOR_PROPERTIES = ['dcterms:replaces', 'dc:replaces', 'reg:predecessor'];

const RETIRED = /^(deprecated|superseded|retired|withdrawn|obsolete|invalid|archaic|deleted|rejected|notaccepted)/;
const CURRENT = /^(valid|validated|stable|current|accepted|published|completed|active|experimental)$/;

/** Rewrites every retirement in the standard form. It returns the nodes whose status is neither current nor retired, such as `submitted`. */
export function normaliseRetirements(graph: Graph): Set<Node> {
  const entities = moveRegisterItems(graph);
  const successors = new Map<string, Term[]>();
  const link = (old: string, next: Term) => {
    const successor = entities.get(keyOfTerm(next)) ?? next;
    const key = entities.has(old) ? keyOfTerm(entities.get(old)!) : old;
    if (keyOfTerm(successor) !== key) append(successors, key, successor);
  };
  for (const node of graph.nodes.values()) {
    for (const term of stated(node, SUCCESSOR_PROPERTIES)) link(node.key, asAddress(term));
    for (const term of stated(node, PREDECESSOR_PROPERTIES)) link(keyOfTerm(asAddress(term)), termOf(node));
  }
  const undecided = new Set<Node>();
  for (const node of graph.nodes.values()) {
    const statuses = stated(node, STATUS_PROPERTIES).flatMap((term) => statusWords(graph, term));
    const isCurrent =
      statuses.some((it) => CURRENT.test(it)) || /^(false|0)$/i.test(textOf(node, 'owl:deprecated') ?? '');
    const replacedBy = successors.get(node.key) ?? [];
    if (isMarked(node) || statuses.some((it) => RETIRED.test(it)) || (replacedBy.length > 0 && !isCurrent)) {
      retire(node, replacedBy);
    } else if (statuses.length > 0 && !isCurrent) undecided.add(node);
  }
  return undecided;
}

const stated = (node: Node, properties: readonly string[]) =>
  properties.flatMap((property) => valuesOf(node, property)).filter(({ value }) => value.trim());

const termOf = ({ key, iri }: Node): Term =>
  key.startsWith('_:') ? { termType: 'BlankNode', value: key.slice(2) } : { termType: 'NamedNode', value: iri ?? key };

function isMarked(node: Node): boolean {
  const isObsoleteClass = ({ value }: Term) => prefixed(value) === 'oboInOwl:ObsoleteClass';
  return (
    isRetired(node) || hasType(node, 'owl:DeprecatedClass') || valuesOf(node, 'rdfs:subClassOf').some(isObsoleteClass)
  );
}

function retire({ values }: Node, successors: Term[]): void {
  values.set('owl:deprecated', [{ termType: 'Literal', value: 'true' }]);
  values.set('dcterms:isReplacedBy', successors);
  // OBO ontologies put "obsolete" before a retired label. Records have the label without it.
  for (const property of ['skos:prefLabel', 'rdfs:label']) {
    const labels = values.get(property).map((it) => ({ ...it, value: it.value.replace(/^obsolete[ _](?=\S)/, '') }));
    if (labels.length > 0) values.set(property, labels);
  }
}

/** A status is a word, an address that ends in one, or a node that is labelled with one. */
function statusWords(graph: Graph, term: Term): string[] {
  const node = graph.nodes.get(keyOfTerm(term));
  const texts = [term, ...(node ? namesOf(graph, node) : [])].map(({ value }) =>
    value.split(/[/#:]/).findLast(Boolean),
  );
  return texts.map((text = '') => nameKey(text).replace(/^status/, ''));
}

/** OBO files often give a successor as text: its address, or an id such as `ENVO:00000015`. */
function asAddress(term: Term): Term {
  if (term.termType !== 'Literal') return term;
  const value = term.value.trim().replace(/^([A-Za-z]+)[:_](\d+)$/, 'http://purl.obolibrary.org/obo/$1_$2');
  return { termType: 'NamedNode', value };
}

/**
 * A Linked Data Registry states a term's status on a separate register item. This copies the status to the term, and
 * returns the term of each item.
 */
function moveRegisterItems(graph: Graph): Map<string, Term> {
  const entities = new Map<string, Term>();
  for (const item of graph.nodes.values()) {
    const [entity] = graph.follow(item, 'reg:definition').flatMap((it) => valuesOf(it, 'reg:entity'));
    if (!entity) continue;
    entities.set(item.key, entity);
    const node = graph.nodes.get(keyOfTerm(entity));
    if (node && node !== item)
      for (const status of stated(item, STATUS_PROPERTIES)) node.values.add('reg:status', status);
  }
  return entities;
}
