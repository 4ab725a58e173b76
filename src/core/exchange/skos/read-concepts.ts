import { unique } from '../../collections';
import { addMappings } from '../../vocabulary/mapping-lists';
import { LIMITS } from '../../limits';
import { detached } from '../../text/detach';
import { idForAddress, OUTSIDE_SUCCESSOR } from '../../vocabulary/address';
import { compact, type Concept, isUuid, type Link } from '../../vocabulary/concept';
import { keyOfTerm, NO_BASE, type Node, refuseFile, targets, textOf, valuesOf } from './graph';
import { furtherParentsIn, type Parents, spanningTree } from './hierarchy';
import { firstTextsOf, inLanguage, namesOf } from './labels';
import { isRetired } from './members';
import { readMappings, readRelations } from './read-connections';
import { DEFINITION_PROPERTIES, readDetails, type ReadContext } from './read-details';
import { isIri } from './terms';

/** Quotes the first few items and counts the rest: `"A", "B", "C" and 4 more`. */
export function quoteFirstFew(items: readonly string[], most = 3): string {
  const shown = items.slice(0, most).map((item) => `"${item.replace(NO_BASE, '').slice(0, 100)}"`);
  return shown.join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

export interface ReadConcepts {
  concepts: Concept[];
  /** The depth of each current concept, which is 1 at the top. */
  depths: Map<string, number>;
  /** The ids made up for concepts that have no address. */
  derivedIds: Set<string>;
  warnings: string[];
}

/** Reads the concepts that `parents` lists into a tree without cycles. */
export function readConcepts(reading: ReadContext, scheme: string, parents: Parents): ReadConcepts {
  const { graph, language, author } = reading;
  const places = spanningTree(parents);
  const nodeOf = (key: string) => graph.nodes.get(key)!;
  const nameOf = (key: string) => inLanguage(namesOf(graph, nodeOf(key)), language)!.value;
  const ids = new Map<string, string>();
  const [depths, derivedIds] = [new Map<string, number>(), new Set<string>()];
  for (const [key, { parent, depth }] of places) {
    if (depth > LIMITS.nesting) {
      throw refuseFile(
        graph.file,
        `${quoteFirstFew([nameOf(key)])} lies deeper than the limit of ${LIMITS.nesting} levels.`,
      );
    }
    let id = isUuid(key) ? detached(key) : idForAddress(scheme, key);
    if (key.startsWith('_:')) {
      id = idForAddress(scheme, `${ids.get(parent ?? '')} ${nameOf(key)}`);
      while (derivedIds.has(id)) id = idForAddress(scheme, id);
      derivedIds.add(id);
    }
    ids.set(key, id);
    if (!isRetired(nodeOf(key))) depths.set(id, depth);
  }

  const idOf = (key: string) => ids.get(key) ?? (isUuid(key) ? key : undefined);
  const successors = successorsAmong([...places.keys()].map(nodeOf));
  const furtherParents = furtherParentsIn(parents, places);
  const [several, cyclic, translated]: [string[], string[], string[]] = [[], [], []];
  const concepts = [...places].map(([key, { parent }]) => {
    const node = nodeOf(key);
    const retired = isRetired(node);
    const details = checked(graph.file, readDetails(reading, node));
    const others = parents.get(key)!.filter((it) => it !== parent);
    const further = furtherParents.get(key) ?? [];
    if (further.length > 0) several.push(details.label);
    if (further.length < others.length) cyclic.push(details.label);
    if (firstTextsOf(graph, node, DEFINITION_PROPERTIES).length > 1) translated.push(details.label);
    // The concept's original address is kept as an exact match, so that it can still be found by it.
    const address = node.iri?.replaceAll(' ', '%20') ?? '';
    const origin = author === 'other' && isIri(address) && !address.startsWith('urn:uuid:') && address;
    const mappings = readMappings(graph, node, idOf);
    const concept = compact({
      id: ids.get(key)!,
      parent: parent === null ? null : ids.get(parent)!,
      level: textOf(node, 'valids:level'),
      ...details,
      links: [...(details.links ?? []), ...(retired && author === 'other' ? outsideLinks(node, ids) : [])],
      relations: [...readRelations(graph, node, idOf), ...further.map((it) => ({ type: 'broader', id: ids.get(it)! }))],
      mappings: origin ? addMappings(mappings, [{ type: 'exactMatch', uri: origin }]) : mappings,
      // A successor outside the file is kept too. Otherwise a split would look like a replacement by the remaining
      // successor.
      ...(retired && {
        retired,
        replacedBy: unique(successors.get(key)!).map((it) => idOf(it) ?? idForAddress(scheme, it)),
      }),
    });
    // The copy's lists have no spare room, and it shares its ids with the other concepts.
    return { ...detached(concept), id: ids.get(key)!, parent: parent === null ? null : ids.get(parent)! };
  });
  const notes = [
    [several, 'Concepts with several parents take their path from one, and the others become "broader" relations'],
    [cyclic, 'The hierarchy had cycles. Each was cut where a concept named itself or a descendant as its parent'],
    [translated, `Concepts with several definitions keep one, in "${language}" if there is one`],
  ] as const;
  const warnings = notes.flatMap(([labels, note]) =>
    labels.length > 0 ? `${note}: ${quoteFirstFew(labels.sort())}.` : [],
  );
  return { concepts, depths, derivedIds, warnings };
}

function successorsAmong(nodes: readonly Node[]): Map<string, string[]> {
  const found = new Map(nodes.map((node) => [node.key, targets(node, 'dcterms:isReplacedBy')]));
  for (const node of nodes) for (const old of targets(node, 'dcterms:replaces')) found.get(old)?.push(node.key);
  return found;
}

/** A successor that the file lacks is kept by its address, so that a verdict can name it. */
function outsideLinks(node: Node, ids: ReadonlyMap<string, string>): Link[] {
  const outside = valuesOf(node, 'dcterms:isReplacedBy').filter((term) => !ids.has(keyOfTerm(term)));
  const urls = unique(outside.map(({ value }) => value)).filter((url) => isIri(url) && !url.startsWith(NO_BASE));
  return urls.map((url) => ({ type: OUTSIDE_SUCCESSOR, url }));
}

function checked<T extends Pick<Concept, 'label' | 'longName' | 'altLabels'>>(file: string, details: T): T {
  const { label, longName = '', altLabels = [] } = details;
  const long = [label, longName, ...altLabels.map(({ text }) => text)].find(({ length }) => length > LIMITS.textLength);
  if (!long) return details;
  throw refuseFile(file, `"${long.slice(0, 40)}…" has ${long.length} characters; the limit is ${LIMITS.textLength}.`);
}
