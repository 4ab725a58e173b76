import { ValidsError } from '../../errors';
import type { Snapshot } from '../../vocabulary/snapshot';
import { type Markup, XSI } from '../../text/markup';
import { kmsName, NASA, TERMS_OF_USE } from '../../exchange/nasa';
import type { Paging } from '../../exchange/skos/documents';
import type { KmsNode } from './nodes';

const VIEWER = `${NASA}/KeywordViewer/scheme`;
export const SCHEMA_ATTRIBUTES = { 'xmlns:xsi': XSI, 'xsi:noNamespaceSchemaLocation': `${NASA}/static/kms/kms.xsd` };

type Parameter =
  'version' | 'format' | 'page_num' | 'page_size' | 'scheme' | 'filter' | 'startDate' | 'endDate' | 'userId';
export type KmsQuery = Readonly<Partial<Record<Parameter, string>>>;

export interface KmsReply {
  type: string;
  body: string;
  headers?: Record<string, string | number>;
}

export const xmlReply = (root: Markup): KmsReply => ({ type: 'application/xml', body: `${root.source}\n` });
export const jsonReply = (value: unknown): KmsReply => ({
  type: 'application/json',
  body: JSON.stringify(value, null, 2),
});
export const csvReply = (body: string, name: string): KmsReply => ({
  type: 'text/csv',
  body,
  headers: { 'content-disposition': `attachment; filename=${encodeURIComponent(name)}.csv` },
});

export const badRequest = (message: string) => new ValidsError('malformed', message);
export const NO_SUCH_SCHEME = 'Invalid concept scheme parameter. Concept scheme not found';

export function throwNotFound(message: string): never {
  throw new ValidsError('not-found', message);
}

/** The fields that open a single concept in every format. */
export function conceptHead(snapshot: Snapshot, { tree, id }: KmsNode) {
  const { name, date } = snapshot.release;
  return {
    termsOfUse: TERMS_OF_USE,
    keywordVersion: name,
    schemeVersion: date,
    viewer: `${VIEWER}/${kmsName(tree.scheme)}/${id}`,
  };
}

/** The fields that open a list in every format. */
export function listHead(snapshot: Snapshot, paging: Paging) {
  return { ...paging, termsOfUse: TERMS_OF_USE, keywordVersion: snapshot.name, viewer: `${VIEWER}/all` };
}
