import { groupBy, sole } from '../../collections';
import { ValidsError } from '../../errors';
import type { MappingSet } from '../../vocabulary/mapping-lists';
import type { SourceFile } from '../../text/source-file';
import type { IncomingScheme } from '../../vocabulary/incoming';
import { findScheme } from '../../vocabulary/scheme';
import { type Graph, joinGraphs, refuseFile } from './graph';
import { namesOf } from './labels';
import type { SkosOptions } from './layout';
import { countedWarning } from './left-out';
import { conceptNodes, hasStructure } from './members';
import { joinPages, kmsSchemesIn, listsAmong, mayBeWhole, type Page } from './pages';
import { parseRdf } from './parse';
import { statedMappings } from './read-connections';
import { readKmsScheme } from './read-kms';
import { readThesaurus, schemeHolding, stemOf, thesaurusName } from './read-thesaurus';

export interface SkosContent {
  schemes: IncomingScheme[];
  /** The mappings from files that hold nothing else. */
  mappings: MappingSet[];
}

/** A file of a KMS list: its graph, or the schemes that it gives when read alone. */
interface KmsFile extends Page {
  file: SourceFile;
  graph?: Graph;
  schemes?: IncomingScheme[];
}

/** Reads RDF files in any syntax. Pages of one KMS list, and the parts of one thesaurus, come out as one scheme. */
export async function readSkos(files: readonly SourceFile[], options: SkosOptions): Promise<SkosContent> {
  const content: SkosContent = { schemes: [], mappings: [] };
  const [kmsFiles, thesauri]: [KmsFile[], Graph[]] = [[], []];
  const take = (file: SourceFile, graph: Graph) => {
    if (!holdsConcepts(graph, options)) return void content.mappings.push(mappingsOf(graph, options));
    const names = kmsSchemesIn(graph);
    if (names.length === 0) return void thesauri.push(graph);
    const schemes = readAlone(names, graph, options);
    kmsFiles.push(schemes ? { file, names, schemes } : { file, names, graph });
  };
  for (const file of files) await parseRdf(file).then((graph) => take(file, graph));
  for (const { names, pages } of listsAmong(kmsFiles)) {
    content.schemes.push(...(sole(pages)?.schemes ?? readList(names, await graphsOf(pages), options)));
  }
  for (const [name, parts] of groupBy(thesauri, (graph) => thesaurusName(graph, options))) {
    content.schemes.push(readThesaurus(joinGraphs(parts, false), name, options));
  }
  return content;
}

/**
 * Reads a file that is a whole list, so that its graph, which takes far more memory, is gone before the next file is
 * parsed. A file that is refused alone may be a page, so it is judged later with the others.
 */
function readAlone(names: string[], graph: Graph, options: SkosOptions): IncomingScheme[] | undefined {
  try {
    return mayBeWhole(graph) ? readList(names, [graph], options) : undefined;
  } catch (error) {
    if (error instanceof ValidsError) return undefined;
    throw error;
  }
}

function readList(names: string[], pages: Graph[], options: SkosOptions): IncomingScheme[] {
  return joinPages(names, pages).map((source) => readKmsScheme(source, options));
}

/** A file that seemed whole is parsed again if another has the same scheme. */
async function graphsOf(pages: readonly KmsFile[]): Promise<Graph[]> {
  const graphs: Graph[] = [];
  for (const { file, graph } of pages) graphs.push(graph ?? (await parseRdf(file)));
  return graphs;
}

/**
 * Whether a file is a thesaurus and not a list of mappings. Both may have labels and no hierarchy, but a list of
 * mappings refers to concepts that are already loaded.
 */
function holdsConcepts(graph: Graph, options: SkosOptions): boolean {
  const { schemeAt, scheme, definitions, own = [] } = options;
  const { named } = conceptNodes(graph);
  if (named.length === 0) return false;
  if (hasStructure(graph)) return true;
  const namesOwnScheme =
    scheme === undefined ? !!findScheme(own, stemOf(graph) ?? '') : !findScheme(definitions, scheme);
  const mappings = statedMappings(graph);
  if (namesOwnScheme || !mappings.some(({ subject, object }) => schemeAt?.(subject.uri) ?? schemeAt?.(object.uri)))
    return true;
  // A new version of a flat thesaurus also refers to loaded concepts, its own. Unlike a list of mappings, it has
  // unmapped concepts or collections too.
  const mapped = new Set(mappings.flatMap(({ subject, object }) => [subject.uri, object.uri]));
  const listsMore =
    named.some((node) => !mapped.has(node.iri ?? node.key)) ||
    [...graph.nodes.values()].some(({ values }) => values.has('skos:member'));
  return listsMore && schemeHolding(graph, named, options) !== undefined;
}

function mappingsOf(graph: Graph, { schemeAt, own = [] }: SkosOptions): MappingSet {
  const mappings = statedMappings(graph);
  if (mappings.length === 0) {
    throw refuseFile(
      graph.file,
      'It holds no SKOS: no concept with a label, and no mapping. From a KMS, ask for format=rdf.',
    );
  }
  // The label of an outside concept is stored with its mapping, so it is not reported as left out.
  const kept = new Set(
    mappings.flatMap(({ subject, object }) => [
      ...(schemeAt?.(object.uri) ? [subject.uri] : []),
      ...(schemeAt?.(subject.uri) ? [object.uri] : []),
    ]),
  );
  const unread = conceptNodes(graph).named.filter(({ key, iri = key }) => {
    const scheme = schemeAt?.(iri);
    return scheme === undefined ? !kept.has(iri) : own.some(({ name }) => name === scheme);
  });
  const warnings = countedWarning(
    'The file was read as a list of mappings; to import it as a thesaurus, give --scheme NAME. Its concepts were left out',
    unread.map((node) => namesOf(graph, node)[0]!.value),
  );
  return { file: graph.file, mappings, warnings };
}
