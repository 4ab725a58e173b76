import { memoize } from '../../collections';
import type { AltLabel, Concept } from '../../vocabulary/concept';
import type { Entry } from '../../vocabulary/entry';
import type { Snapshot } from '../../vocabulary/snapshot';
import type { Tree } from '../../vocabulary/tree';
import type { SkosNode } from '../../exchange/skos/describe';
import { rootIdOf } from '../../exchange/skos/terms';

/** A concept as KMS sees it. KMS treats the root of a scheme as a concept too; that node has no entry. */
export interface KmsNode extends SkosNode {
  id: string;
  label: string;
}

const RELATION_TYPES = ['has_instrument', 'has_sensor', 'is_on_platform'];

export const byId = (a: KmsNode, b: KmsNode): number => (a.id < b.id ? -1 : a.id > b.id ? 1 : 0);

export const nodeOf = (tree: Tree, entry: Entry): KmsNode => ({
  id: entry.id,
  label: entry.concept.label,
  tree,
  entry,
});

export const rootOf = memoize((tree: Tree): KmsNode => ({ id: rootIdOf(tree.scheme), label: tree.scheme.title, tree }));

/** The root and every concept, by UUID. */
export const nodesOf = memoize((tree: Tree): readonly KmsNode[] =>
  [rootOf(tree), ...tree.entries.map((entry) => nodeOf(tree, entry))].sort(byId),
);

/** KMS does not serve retired concepts, so they are not found here. */
export function findNode(snapshot: Snapshot, id: string): KmsNode | undefined {
  const found = snapshot.find(id);
  if (found?.tree.has(found.entry)) return nodeOf(found.tree, found.entry);
  return snapshot.trees.map(rootOf).find((root) => root.id === id.toLowerCase());
}

export function broaderOf({ tree, entry }: KmsNode): KmsNode | undefined {
  if (!entry) return undefined;
  const parent = entry.concept.parent === null ? undefined : tree.get(entry.concept.parent);
  return parent ? nodeOf(tree, parent) : rootOf(tree);
}

export function narrowerOf({ tree, entry }: KmsNode): KmsNode[] {
  return tree.children(entry?.id ?? null).map((child) => nodeOf(tree, child));
}

/** Lists the related concepts in KMS's order. A relation of a kind that KMS lacks gets no type. */
export function relatedOf(snapshot: Snapshot, node: KmsNode): { type?: string; node: KmsNode }[] {
  const related = (detailsOf(node).relations ?? []).flatMap(({ type, id }) => {
    const other = findNode(snapshot, id);
    return other ? { type: RELATION_TYPES.includes(type) ? type : undefined, node: other } : [];
  });
  return [...RELATION_TYPES, undefined].flatMap((type) => related.filter((it) => it.type === type));
}

export const detailsOf = ({ entry }: KmsNode): Partial<Concept> => entry?.concept ?? {};

/** The long name is the alternate label of the category `primary`. */
export function altLabelsOf(node: KmsNode): AltLabel[] {
  const { longName, altLabels = [] } = detailsOf(node);
  return [...(longName ? [{ category: 'primary', text: longName }] : []), ...altLabels];
}

export function fullPathOf({ tree, entry }: SkosNode): string {
  return [tree.scheme.title, ...(entry?.path ?? [])].join('|');
}
