import { unique } from '../../collections';
import { tidy } from '../../text/normalise';
import { utcDate } from '../nasa';
import { type Graph, joinGraphs, type Node, refuseFile, textOf, valuesOf } from './graph';
import { conceptNodes, isRetired, parentsAmong } from './members';

/** The `gcmd:gcmd` element at the top of a KMS file. */
export interface KmsHeader {
  version?: string;
  /** ISO 8601. */
  date?: string;
  /** Whether the file is from the old KMS, which wrote its dates with a space. */
  old: boolean;
  hits?: number;
}

/** The whole of one scheme in KMS's shape. */
export interface KmsScheme {
  /** The scheme's name as KMS spells it. */
  name: string;
  graph: Graph;
  header: KmsHeader;
  concepts: Node[];
}

export function kmsSchemeOf(node: Node): string | undefined {
  const names = valuesOf(node, 'skos:inScheme').map(
    ({ value }) => /(?:\/concept_scheme\/|^urn:valids:scheme:)([\w.-]+)\/?$/.exec(value)?.[1],
  );
  return names.find(Boolean);
}

export function kmsSchemesIn(graph: Graph): string[] {
  return unique([...graph.nodes.values()].flatMap((node) => kmsSchemeOf(node)?.toLowerCase() ?? []));
}

function headerOf(graph: Graph): KmsHeader {
  const node = [...graph.nodes.values()].find(({ values }) => values.has('gcmd:keywordVersion'));
  const field = (name: string) => tidy((node && textOf(node, `gcmd:${name}`)) ?? '') || undefined;
  const date = field('schemeVersion') ?? '';
  const hits = Number(field('hits')) || undefined;
  return { version: field('keywordVersion'), date: utcDate(date), old: date.includes(' '), hits };
}

/** A file of a KMS list, with the names of the schemes in it. */
export interface Page {
  names: string[];
}

/** Groups the files that are pages of one list, which is to say that they have a scheme in common. */
export function listsAmong<P extends Page>(files: readonly P[]): { names: string[]; pages: P[] }[] {
  let lists: { names: string[]; pages: P[] }[] = [];
  for (const page of files) {
    const joined = lists.filter((list) => list.names.some((name) => page.names.includes(name)));
    const pages = [...joined.flatMap((list) => list.pages), page];
    lists = [
      ...lists.filter((list) => !joined.includes(list)),
      { names: unique([...joined.flatMap((it) => it.names), ...page.names]), pages },
    ];
  }
  return lists;
}

/** Puts together the pages of one list, and refuses a list that is not whole. */
export function joinPages(names: readonly string[], pages: readonly Graph[]): KmsScheme[] {
  const header = commonHeader(pages);
  const graph = joinGraphs(pages, true);
  const { nameless, ...members } = conceptNodes(graph);
  const named = [...members.named, ...members.strays];
  if (nameless[0]) throw refuseFile(graph.file, `The concept ${nameless[0].key} has no label.`);
  checkWhole(graph, header, named, pages.length);
  return names.flatMap((name) => {
    // A concept without `skos:inScheme` was probably added by hand, so it goes to the file's first scheme.
    const concepts = named.filter((node) => (kmsSchemeOf(node)?.toLowerCase() ?? names[0]) === name);
    return concepts.length > 0
      ? { name: concepts.map(kmsSchemeOf).find(Boolean) ?? name, graph, header, concepts }
      : [];
  });
}

/** Whether a file has at least as many nodes as its header announces concepts, which one page of several rarely has. */
export const mayBeWhole = (graph: Graph): boolean => graph.nodes.size >= (headerOf(graph).hits ?? 0);

function commonHeader(pages: readonly Graph[]): KmsHeader {
  const headers = pages.map(headerOf);
  const first = headers[0]!;
  headers.forEach(({ version, hits }, at) => {
    const refuse = (cause: string) =>
      refuseFile(pages[at]!.file, `${cause}, so they are not pages of one list. Download all the pages again.`);
    if (version !== first.version) {
      throw refuse(`It is from release ${version ?? '(none)'} and ${pages[0]!.file} from ${first.version ?? '(none)'}`);
    }
    if (hits !== first.hits)
      throw refuse(`It announces ${hits ?? 'no'} concepts and ${pages[0]!.file} ${first.hits ?? 'none'}`);
  });
  return {
    ...first,
    date: headers
      .flatMap(({ date }) => date ?? [])
      .sort()
      .at(-1),
  };
}

/** The share of links to absent concepts that is tolerated when the count is right, since a live KMS may have a few. */
const LOOSE_ENDS = 0.05;

function checkWhole(graph: Graph, { hits }: KmsHeader, concepts: readonly Node[], pages: number): void {
  const count = concepts.filter((node) => !isRetired(node)).length;
  const {
    parents,
    absent: { size: absent },
  } = parentsAmong(concepts);
  // One deleted parent is tolerated in a scheme of any size, but not in search results, which have no root.
  const roots = new Set(concepts.filter((node) => !node.values.has('skos:broader')).map(({ key }) => key));
  const rooted = [...parents.values()].some((above) => above.some((key) => roots.has(key)));
  if (count >= (hits ?? 0) && absent <= (hits ? Math.max(count * LOOSE_ENDS, Number(rooted)) : 0)) return;
  const evidence =
    hits && count < hits
      ? `${count} of the ${hits} concepts that the header announces`
      : `${count} concepts, which name ${absent} more as parents or children`;
  const verdict =
    pages > 1 ? 'These look like some pages of several: they have' : 'This looks like one page of several: it has';
  throw refuseFile(
    graph.file,
    `${verdict} ${evidence}. Download every page (page_num=1, 2, …) and import them together.`,
  );
}
