import type { Archive } from '../../vocabulary/archive';
import { DRAFT } from '../../vocabulary/release';
import type { Snapshot } from '../../vocabulary/snapshot';
import { element } from '../../text/markup';
import { findNode, fullPathOf } from './nodes';
import { jsonReply, type KmsReply, SCHEMA_ATTRIBUTES, xmlReply } from './wire';

export const PUBLISHED = 'published';

/** With `fallback`, a number that no release has means the current one. */
export function findVersion(archive: Archive, version: string | undefined, fallback: boolean): Snapshot | undefined {
  if (!version || version === PUBLISHED) return archive.snapshot();
  if (version === DRAFT || archive.releases.some(({ name }) => name === version)) return archive.snapshot(version);
  return fallback && /^\d+(\.\d+)*$/.test(version) ? archive.snapshot() : undefined;
}

export function versionType(archive: Pick<Archive, 'current'>, name: string): string {
  if (name === DRAFT) return DRAFT;
  return name === archive.current?.name ? PUBLISHED : 'past_published';
}

export function versionsXml(archive: Archive, asked: string): KmsReply {
  const versions = [{ name: DRAFT, date: archive.release().date }, ...archive.releases.toReversed()]
    .map(({ name, date }) => ({ name, type: versionType(archive, name), creation_date: date.slice(0, 10) }))
    .filter(({ type }) => ['all', type].includes(asked.toLowerCase()));
  const elements = versions.map(({ name, ...attributes }) => element('version', attributes, name));
  return xmlReply(element('versions', SCHEMA_ATTRIBUTES, elements));
}

/** A concept's path in the draft and in every release, newest first. */
export function versionReport(archive: Archive, id: string): KmsReply {
  const draft = archive.snapshot(DRAFT);
  const known = draft.find(id) ?? findNode(draft, id);
  const pathIn = ({ archive, release }: Snapshot) => {
    const edition = known && release.editions.get(known.tree.scheme.name);
    if (!edition) return '';
    const tree = archive.treeOf(edition);
    const entry = known.entry && tree.get(known.entry.id);
    return known.entry && !entry ? '' : fullPathOf({ tree, entry });
  };
  const snapshots = [draft, ...archive.releases.toReversed().map(({ name }) => archive.snapshot(name))];
  const report = snapshots.map((snapshot) => ({
    Version: snapshot.release === archive.current ? PUBLISHED : snapshot.name,
    FullPath: pathIn(snapshot),
  }));
  return jsonReply({ KeywordVersionReport: report });
}
