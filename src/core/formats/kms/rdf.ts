import type { Snapshot } from '../../vocabulary/snapshot';
import type { Tree } from '../../vocabulary/tree';
import { kmsConcept } from '../skos/documents';
import { say } from '../skos/statements';
import { KMS_CONCEPTS, schemeIri } from '../skos/terms';
import { kmsPageRdf } from '../skos/write';
import { writeRdfXml } from '../skos/write-xml';
import { kmsName, type KmsNode, rootOf } from './nodes';
import { changeNotesOf, modifiedOf, noteText } from './notes';
import { versionType } from './versions';
import type { KmsReply, Paging } from './wire';
import { storedHeader } from './xml';

const rdfReply = (body: string): KmsReply => ({ type: 'application/xml', body });

export function conceptRdf(snapshot: Snapshot, node: KmsNode): KmsReply {
  const { base, descriptions } = kmsConcept(snapshot.release, node);
  const history = [
    ...changeNotesOf(snapshot, node).flatMap((note) => say('skos:changeNote', noteText(note))),
    ...say('dcterms:modified', modifiedOf(snapshot, node)),
  ];
  const dated = descriptions.map((it) => (it.about ? { ...it, statements: [...it.statements, ...history] } : it));
  return rdfReply(writeRdfXml({ base, descriptions: dated }));
}

/** Only the pages of `whole` schemes carry their retired concepts, which another Valids needs to sync. */
export function listRdf({ release }: Snapshot, nodes: readonly KmsNode[], paging: Paging, whole: boolean): KmsReply {
  const { hits, page_num: pageNum, page_size: pageSize } = paging;
  // Whoever made a release, it is upstream to the clients of this API; the CSV's banner says the same.
  return rdfReply(kmsPageRdf({ ...release, kind: 'upstream' }, nodes, { hits, pageNum, pageSize }, whole));
}

export function schemeRdf(snapshot: Snapshot, tree: Tree): KmsReply {
  const { scheme } = tree;
  const version = [
    ...say('gcmd:versionName', snapshot.name),
    ...say('gcmd:versionType', versionType(snapshot.archive, snapshot.name)),
    ...say('dcterms:created', snapshot.release.date),
  ];
  const statements = [
    ...say('skos:prefLabel', scheme.title),
    ...say('skos:notation', kmsName(scheme)),
    ...say('dcterms:modified', modifiedOf(snapshot, rootOf(tree))),
    ...say('gcmd:csvHeaders', storedHeader(scheme)),
  ];
  const descriptions = [
    { type: 'gcmd:Version', statements: version },
    { type: 'skos:ConceptScheme', about: { iri: schemeIri(scheme) }, statements },
  ];
  return rdfReply(writeRdfXml({ base: KMS_CONCEPTS, descriptions }, { omitBase: true }));
}
