import { mapPaced } from '../../pacing';
import type { Entry } from '../../vocabulary/entry';
import type { Release } from '../../vocabulary/release';
import type { Tree } from '../../vocabulary/tree';
import { describeNode, type SkosNode } from './describe';
import { type Description, type RdfDocument, say, type Statement } from './statements';
import { conceptBase, KMS_CONCEPTS, languageOf, NASA, rootIdOf, schemeIri, TERMS_OF_USE } from './terms';

export interface Paging {
  /** Over all pages. */
  hits: number;
  pageNum: number;
  pageSize: number;
}

const header = (...statements: Statement[][]): Description => ({ type: 'gcmd:gcmd', statements: statements.flat() });
const version = ({ name }: Release) => [...say('gcmd:termsOfUse', TERMS_OF_USE), ...say('gcmd:keywordVersion', name)];
const viewer = (path: string) => say('gcmd:viewer', `${NASA}/KeywordViewer/scheme/${path}`);

/** One concept, as KMS gives it. */
export function kmsConcept(release: Release, node: SkosNode): RdfDocument {
  const { scheme } = node.tree;
  const path = `${scheme.kmsName ?? scheme.name}/${node.entry?.id ?? rootIdOf(scheme)}`;
  const head = header(version(release), say('gcmd:schemeVersion', release.date), viewer(path));
  return { base: KMS_CONCEPTS, descriptions: [head, describeNode(node, release, 'kms')] };
}

/**
 * A page of a KMS list. A scheme's retired concepts come with its root, unless `retired` is false. They are not typed
 * `skos:Concept` here, so a KMS client neither sees nor counts them.
 */
export function kmsPage(release: Release, nodes: readonly SkosNode[], paging: Paging, retired = true): RdfDocument {
  const { hits, pageNum, pageSize } = paging;
  const counts = [say('gcmd:hits', hits), say('gcmd:page_num', pageNum), say('gcmd:page_size', pageSize)];
  const gone = nodes
    .filter(({ entry }) => retired && !entry)
    .flatMap(({ tree }) => retiredOf(tree).map((entry) => describeNode({ tree, entry }, release, 'kms')))
    .map((description) => ({ ...description, type: 'valids:RetiredConcept' }));
  const concepts = nodes.map((node) => describeNode(node, release, 'kms'));
  return {
    base: KMS_CONCEPTS,
    descriptions: [header(...counts, version(release), viewer('all')), ...concepts, ...gone],
  };
}

/** One concept for any SKOS tool, at an address that begins with `base`. */
export function skosConcept(
  release: Release,
  node: SkosNode,
  base = conceptBase(node.tree.edition.scheme),
): RdfDocument {
  return { base, descriptions: [describeNode(node, release, 'skos')] };
}

/** A whole scheme with its retired concepts, for KMS clients and SKOS tools alike. */
export async function skosScheme(release: Release, tree: Tree): Promise<RdfDocument> {
  const { scheme } = tree;
  const head = header(
    say('gcmd:hits', tree.entries.length + 1),
    version(release),
    say('gcmd:schemeVersion', release.date),
  );
  const statements: Statement[] = [
    ...say('skos:prefLabel', scheme.title, languageOf(scheme)),
    ...say('skos:notation', scheme.kmsName ?? scheme.name),
    ['skos:hasTopConcept', { concept: rootIdOf(scheme) }],
  ];
  const about: Description = { about: { iri: schemeIri(scheme) }, type: 'skos:ConceptScheme', statements };
  const entries = [undefined, ...tree.entries, ...retiredOf(tree)];
  const concepts = await mapPaced(entries, (entry) => describeNode({ tree, entry }, release, 'skos'));
  return { base: conceptBase(tree.edition.scheme), descriptions: [head, about, ...concepts] };
}

/** By id, so that the output does not depend on the order of imports. */
export function retiredOf(tree: Tree): Entry[] {
  return tree.retired().sort((a, b) => (a.id < b.id ? -1 : 1));
}
