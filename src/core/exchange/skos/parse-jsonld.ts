import { expand, type JsonLdDocument } from 'jsonld';
import { isObject } from '../../collections';
import { messageOf } from '../../errors';
import { parseJson } from '../json';
import { type Graph, NO_BASE, refuseFile, type Term } from './graph';
import { NAMESPACES } from './terms';

/** A node or value in JSON-LD's expanded form, where every other key is an address with a list of these. */
interface Expanded {
  '@id'?: string;
  '@type'?: string[];
  '@value'?: unknown;
  '@language'?: string;
  '@reverse'?: Record<string, Expanded[]>;
}

const NODES_A_PART = 100;

export async function parseJsonLd(text: string, graph: Graph): Promise<void> {
  let blanks = 0;
  const named = (id = `_:#${blanks++}`): Term => ({
    termType: id.startsWith('_:') ? 'BlankNode' : 'NamedNode',
    value: id,
  });
  const visit = (item: Expanded): Term => {
    const {
      '@id': id,
      '@type': types = [],
      '@value': value,
      '@language': language,
      '@reverse': reverse,
      ...rest
    } = item;
    if (value !== undefined) {
      return { termType: 'Literal', value: typeof value === 'string' ? value : JSON.stringify(value), language };
    }
    const subject = named(id);
    for (const type of types) graph.add(subject, `${NAMESPACES.rdf}type`, named(type));
    for (const [property, items] of Object.entries<unknown>(rest)) {
      for (const object of Array.isArray(items) ? (items as Expanded[]).map(visit) : []) {
        if (!property.startsWith('@')) graph.add(subject, property, object);
      }
    }
    for (const [property, items] of Object.entries(reverse ?? {})) {
      for (const other of items) graph.add(visit(other), property, subject);
    }
    return subject;
  };
  for (const part of partsOf(parsed(text, graph.file))) (await expanded(part, graph.file)).forEach(visit);
}

function parsed(text: string, file: string): unknown {
  try {
    // A file may list all its concepts as the keys of one object.
    return parseJson(text, { jsonValues: Infinity, jsonKeys: Infinity });
  } catch (error) {
    throw refuseFile(file, messageOf(error));
  }
}

/**
 * Cuts a list of nodes into documents that say the same together, since the expanded form takes many times the memory
 * of the JSON. The nodes are taken out of `document` on the way.
 */
function* partsOf(document: unknown): Generator<unknown, void, void> {
  const { '@graph': nodes, ...rest } = isObject(document) ? document : { '@graph': document };
  if (!Array.isArray(nodes) || Object.keys(rest).some((key) => key !== '@context')) return yield document;
  // Every part repeats the context, so the parts grow with it.
  const size = NODES_A_PART + Math.ceil(JSON.stringify(rest).length / 20);
  for (let at = 0; at === 0 || at < nodes.length; at += size) {
    const part: unknown[] = nodes.slice(at, at + size);
    nodes.fill(null, at, at + size);
    yield nodes === document ? part : { ...rest, '@graph': part };
  }
}

async function expanded(document: unknown, file: string): Promise<Expanded[]> {
  let remote: string | undefined;
  const documentLoader = (url: string) => Promise.reject(new Error((remote = url)));
  try {
    return (await expand(document as JsonLdDocument, { base: NO_BASE, documentLoader })) as Expanded[];
  } catch (error) {
    if (remote === undefined) throw refuseFile(file, `This is not valid JSON-LD: ${messageOf(error)}`);
    const shown = remote.replace(NO_BASE, '').slice(0, 200);
    throw refuseFile(file, `The @context is at ${shown}, and nothing is ever fetched. Put the context in the file.`);
  }
}
