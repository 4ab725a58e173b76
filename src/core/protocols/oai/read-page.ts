import { SaxesParser } from 'saxes';
import { messageOf, ValidsError } from '../../errors';
import { detached } from '../../text/detach';
import { escapeAttribute } from '../../text/markup';

export interface OaiRecord {
  identifier: string;
  deleted: boolean;
  /** The metadata as a document of its own; empty if the record has none. */
  xml: string;
}

export interface MetadataFormat {
  metadataPrefix: string;
  schema: string;
  metadataNamespace: string;
}

/** The answer to `ListRecords` or `ListMetadataFormats`. */
export interface OaiPage {
  records: OaiRecord[];
  formats: MetadataFormat[];
  token?: string;
  /** The catalogue's estimate of all its records. */
  listSize?: number;
  error?: { code: string; message: string };
}

/** The depth of a record's own root: OAI-PMH, ListRecords, record, metadata, and then it. */
const ROOT_DEPTH = 5;
/** Faults that leave the page's structure intact. Within metadata, they spoil that record only. */
const LOCAL_FAULT = /disallowed character\.|undefined entity|malformed character entity|duplicate attribute/;

export function readOaiPage(source: string): OaiPage {
  const page: OaiPage = { records: [], formats: [] };
  const parser = new SaxesParser();
  const open: { name: string; attributes: Record<string, string> }[] = [];
  const inMetadata = () => open.length >= ROOT_DEPTH && open[ROOT_DEPTH - 2]!.name === 'metadata';
  const path = () => open.map(({ name }) => name).join('/');
  let text = '';
  let afterName = 0;

  parser.on('error', (error) => {
    if (!inMetadata() || !LOCAL_FAULT.test(error.message)) throw error;
  });
  parser.on('text', (more) => void (text += inMetadata() ? '' : more));
  parser.on('cdata', (more) => void (text += inMetadata() ? '' : more));
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    if (open.length === 0 && name !== 'OAI-PMH') throw new Error(`its root element is <${tag.name}>`);
    open.push({ name, attributes: tag.attributes });
    text = '';
    if (open.length === ROOT_DEPTH) afterName = source.lastIndexOf('<', parser.position - 1) + 1 + tag.name.length;
    if (open.length !== 3) return;
    if (name === 'record') page.records.push({ identifier: '', deleted: false, xml: '' });
    if (name === 'metadataFormat') page.formats.push({ metadataPrefix: '', schema: '', metadataNamespace: '' });
  });
  parser.on('closetag', (tag) => {
    const { name, attributes } = open.at(-1)!;
    const [record, format] = [page.records.at(-1), page.formats.at(-1)];
    if (record && open.length === ROOT_DEPTH && inMetadata()) {
      record.xml = `<${tag.name}${inheritedNamespaces(open)}${source.slice(afterName, parser.position)}`;
    } else if (open.length <= ROOT_DEPTH) {
      const at = path();
      if (record && at.endsWith('/record/header/identifier')) record.identifier = detached(text.trim());
      else if (record && at.endsWith('/record/header')) record.deleted = attributes.status === 'deleted';
      else if (format && open[2]?.name === 'metadataFormat' && Object.hasOwn(format, name)) {
        format[name as keyof MetadataFormat] = text.trim();
      } else if (at === 'OAI-PMH/error') page.error ??= { code: attributes.code ?? '', message: text.trim() };
      else if (open.length === 3 && name === 'resumptionToken') {
        page.token = detached(text.trim()) || undefined;
        page.listSize = Number(attributes.completeListSize) || undefined;
      }
    }
    open.pop();
  });

  try {
    parser.write((source = source.trimStart())).close();
  } catch (error) {
    throw new ValidsError('unprocessable', `The answer is not OAI-PMH: ${messageOf(error).replace(/\.$/, '')}.`);
  }
  return page;
}

/** The prefixes that the envelope declares and the record may rely on. */
function inheritedNamespaces(open: readonly { attributes: Record<string, string> }[]): string {
  const own = open.at(-1)!.attributes;
  const all = new Map(open.flatMap(({ attributes }) => Object.entries(attributes)));
  return [...all]
    .filter(([name]) => name.startsWith('xmlns:') && !(name in own))
    .map(([name, uri]) => ` ${name}="${escapeAttribute(uri)}"`)
    .join('');
}
