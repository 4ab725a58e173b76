import { memoize, promised, unique } from '../collections';
import { ValidsError } from '../errors';
import { checkTextLength } from '../limits';
import { findResolutionRange, type ResolutionKind } from '../resolution';
import { searchOnPlatform } from '../search/on-platform';
import { type Model, LEARNED_SCHEME } from '../search/recommending/model';
import { recommend } from '../search/recommending/recommend';
import type { Description } from '../search/recommending/text';
import { searchRetired } from '../search/retired';
import { search, type SearchOptions } from '../search/search';
import { compareLabels } from '../text/normalise';
import { type Keyword, parseKeyword } from '../validation/keyword';
import type { Verdict } from '../validation/verdict';
import type { Archive } from '../vocabulary/archive';
import { type ChangeKind, countChanges, diffTrees } from '../vocabulary/diff';
import { type HistoryEvent, historyOf } from '../vocabulary/history';
import { instrumentsOf, type PlatformInstrumentPair } from '../vocabulary/relations';
import { withRetiredSchemes } from '../vocabulary/retired-schemes';
import type { Snapshot } from '../vocabulary/snapshot';
import { findSubset, Selection, type Subset } from '../vocabulary/subset';
import type { ConceptView } from '../vocabulary/tree';
import {
  ancestorsOf,
  describeConcept,
  describeHit,
  describeRelations,
  describeRelease,
  describeScheme,
} from './describe';
import { exportScheme } from './export';
import { eachVerdict, parseKeywords, verdictOf } from './verdicts';
import { pageOf } from './page';
import type * as Reply from './replies';

export interface ConceptsQuery extends Reply.ListQuery, Reply.SubsetQuery {
  /** An id, or `root`. */
  parent?: string;
  /** List the retired concepts instead, as they last were. */
  retired?: boolean;
}

export interface SearchQuery extends Reply.ListQuery, Reply.SubsetQuery {
  /** The text to search for. It may be left out when `platform` is given. */
  q?: string;
  /** One scheme, or several separated by commas. */
  scheme?: string;
  /** The id of a branch. */
  under?: string;
  /** Leave out concepts that only group others. */
  selectable?: boolean;
  /** The id of a platform whose instruments come first, or several ids separated by commas. */
  platform?: string;
  /** Search the retired concepts instead. */
  retired?: boolean;
}

export interface RecommendRequest extends Description {
  /** One scheme, or several separated by commas. The default is the science keywords. */
  scheme?: string;
  limit?: number;
}

export interface ChangesQuery extends Reply.ListQuery {
  /** By default the release just before. */
  from?: string;
  scheme?: string;
  kind?: ChangeKind;
  /** Also list concepts whose path changed only through an ancestor. */
  inherited?: boolean;
}

/** By concept id, how many audited records name it. */
export type Usage = ReadonlyMap<string, number>;

/** The data from which a `Reader` answers. */
export interface ReaderData {
  readonly archive: Archive;
  readonly usage?: Usage;
  /** The models learned from audited catalogues, which are used to recommend keywords. */
  readonly models?: readonly Model[];
  readonly mountings?: readonly PlatformInstrumentPair[];
  readonly subsets?: readonly Subset[];
}

export const DEFAULT_SEARCH_SIZE = 20;
const DEFAULT_RECOMMENDATIONS = 10;

const selectionOf = memoize((subset: Subset) => memoize((snapshot: Snapshot) => new Selection(subset, snapshot)));

/** Answers every read, in the shapes of the HTTP API, from whichever archive `source` holds at that moment. */
export class Reader {
  constructor(private readonly source: ReaderData) {}

  snapshot({ release }: Reply.ReleaseQuery = {}): Snapshot {
    return this.source.archive.snapshot(release || undefined);
  }

  selection(query: Reply.SubsetQuery): Selection | undefined {
    if (!query.subset) return undefined;
    return selectionOf(findSubset(this.source.subsets ?? [], query.subset))(this.snapshot(query));
  }

  schemes(query: Reply.ListQuery & Reply.SubsetQuery = {}): Reply.Page<Reply.SchemeSummary> {
    const snapshot = this.snapshot(query);
    const { name, trees } = snapshot;
    const selection = this.selection(query);
    const all = trees.map((tree) => ({
      ...describeScheme(tree),
      ...(snapshot.isFromStarter(tree) && { starter: true as const }),
      ...(selection && { count: selection.membersOf(tree).length }),
    }));
    return pageOf(name, selection ? all.filter(({ count }) => count > 0) : all, query, (it) => it);
  }

  concepts(scheme: string, query: ConceptsQuery = {}): Reply.Page<ConceptView> {
    const selection = this.selection(query);
    const snapshot = selection?.snapshot ?? this.snapshot(query);
    const tree = snapshot.tree(scheme);
    const parent = query.parent?.toLowerCase();
    if (parent && parent !== 'root' && !tree.lastKnown(parent)) {
      const message = `${tree.scheme.name} has no concept with the id "${query.parent}"; parent is an id or "root".`;
      throw new ValidsError('not-found', message, { field: 'parent' });
    }
    if (query.retired) {
      const retired = tree.retired().filter(({ concept }) => !parent || (concept.parent ?? 'root') === parent);
      retired.sort((a, b) => compareLabels(a.path.join(' > '), b.path.join(' > ')));
      return pageOf(snapshot.name, retired, query, (entry) => tree.view(entry));
    }
    const entries = parent
      ? tree.narrower(parent === 'root' ? null : parent)
      : (selection?.membersOf(tree) ?? tree.entries);
    return pageOf(snapshot.name, entries, query, (entry) => tree.view(entry));
  }

  export(scheme: string, query: Reply.SubsetQuery & { format?: string } = {}): Promise<Reply.ExportedFile> {
    return promised(() => exportScheme(this.selection(query)?.snapshot ?? this.snapshot(query), scheme, query.format));
  }

  concept(id: string, query: Reply.ReleaseQuery = {}): Reply.ConceptReply {
    const snapshot = withRetiredSchemes(this.snapshot(query));
    const located = snapshot.locate(id);
    const useCount = this.source.usage?.get(located.entry.id) ?? 0;
    const relations = describeRelations(snapshot, located, this.source.mountings);
    return {
      release: snapshot.name,
      ...describeConcept(snapshot, located),
      relations,
      ancestors: ancestorsOf(located),
      useCount,
    };
  }

  history(id: string, query: Reply.ListQuery = {}): Reply.Page<HistoryEvent> {
    const snapshot = withRetiredSchemes(this.snapshot(query));
    return pageOf(snapshot.name, historyOf(snapshot, id), query, (event) => event);
  }

  search(query: SearchQuery): Reply.Page<Reply.SearchResult> {
    if (query.q === undefined && !query.platform) throw new ValidsError('malformed', 'q is required.', { field: 'q' });
    const { q = '' } = query;
    checkTextLength(q.length, 'q');
    const snapshot = this.snapshot(query);
    const selection = this.selection(query);
    const branch = query.under ? snapshot.locate(query.under, 'under') : undefined;
    const named = query.scheme ? new Set(query.scheme.split(',').map((name) => snapshot.tree(name))) : snapshot.trees;
    const options: SearchOptions = {
      trees: [...named].filter((tree) => !branch || tree === branch.tree),
      accept: (entry, tree) =>
        (!query.selectable || entry.selectable) &&
        (!selection || selection.holds(entry)) &&
        (!branch || tree.isWithin(entry, branch.entry.id)),
      limit: query.limit ?? DEFAULT_SEARCH_SIZE,
      offset: query.offset,
    };
    const platforms = query.platform ? query.platform.split(',').map((id) => snapshot.locate(id, 'platform')) : [];
    const { total, hits } =
      platforms.length > 0 && !query.retired
        ? searchOnPlatform(q, instrumentsOf(snapshot, platforms, this.source.mountings), options)
        : (query.retired ? searchRetired : search)(q, options);
    return { release: snapshot.name, total, results: hits.map(describeHit) };
  }

  recommend(request: RecommendRequest, query: Reply.SubsetQuery = {}): Reply.Recommendations {
    const { title, abstract, scheme, limit } = request;
    if (typeof (abstract ?? title) !== 'string') {
      throw new ValidsError('malformed', 'abstract is required, unless there is a title.', { field: 'abstract' });
    }
    const snapshot = this.snapshot(query);
    const selection = this.selection(query);
    const results = recommend(
      { title: title ?? '', abstract: abstract ?? '' },
      {
        trees: unique((scheme || LEARNED_SCHEME).split(',').map((name) => snapshot.tree(name))),
        subjects: snapshot.findTree(LEARNED_SCHEME),
        models: this.source.models ?? [],
        accept: (entry) => !selection || selection.holds(entry),
        limit: limit ?? DEFAULT_RECOMMENDATIONS,
      },
    );
    return { release: snapshot.name, results };
  }

  validate(keyword: Keyword, query: Reply.SubsetQuery = {}): Reply.InRelease<Verdict> {
    return { release: this.snapshot(query).name, ...this.verdict(keyword, query) };
  }

  verdict(keyword: Keyword, query: Reply.SubsetQuery = {}): Verdict {
    return verdictOf(this.snapshot(query), parseKeyword(keyword), this.selection(query));
  }

  /** Validates all the keywords against one release, even if another is published meanwhile. */
  validateAll(keywords: readonly Keyword[], query: Reply.SubsetQuery = {}): Promise<Reply.BatchVerdict> {
    return promised(() => {
      const [snapshot, selection] = [this.snapshot(query), this.selection(query)];
      const results = [...eachVerdict(snapshot, parseKeywords(keywords), selection)];
      return { release: snapshot.name, valid: results.every((result) => result.valid), results };
    });
  }

  resolution(
    query: Reply.ReleaseQuery & { kind: ResolutionKind; value: string },
  ): Reply.InRelease<{ concept: ConceptView }> {
    checkTextLength(query.value.length, 'value');
    const snapshot = this.snapshot(query);
    const { tree, entry } = findResolutionRange(snapshot, query.kind, query.value);
    return { release: snapshot.name, concept: tree.view(entry) };
  }

  releases(query: Reply.ListQuery = {}): Reply.Page<Reply.ReleaseSummary> {
    const { archive } = this.source;
    return pageOf(this.snapshot(query).name, archive.releases.toReversed(), query, (it) =>
      describeRelease(archive, it),
    );
  }

  /** Covers the schemes that release `name` has, and those that were retired before it. */
  changes(name: string, query: ChangesQuery = {}): Reply.ChangeList {
    const to = withRetiredSchemes(this.snapshot({ release: name }));
    const fromName = query.from || to.archive.before(to.release)?.name;
    const from = fromName === undefined ? undefined : this.snapshot({ release: fromName });
    const trees = query.scheme ? [to.tree(query.scheme)] : to.trees;
    const all = trees.flatMap((tree) => diffTrees(from?.findTree(tree.scheme.name), tree, query));
    const listed = query.kind ? all.filter((change) => change.kind === query.kind) : all;
    return { ...pageOf(to.name, listed, query, (it) => it), from: from?.name ?? null, counts: countChanges(all) };
  }
}

type Remote<Method> = Method extends (...args: infer A) => infer R ? (...args: A) => R | Promise<Awaited<R>> : never;

/** What a `Reader` and a client of a remote Valids both offer. */
export type KeywordSource = {
  [Name in Exclude<keyof Reader, 'snapshot' | 'selection' | 'verdict'>]: Remote<Reader[Name]>;
};
