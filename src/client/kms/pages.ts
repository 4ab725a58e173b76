import { ValidsError } from '../../core/errors';
import { MAX_PAGE_SIZE } from '../../core/formats/kms/paging';
import { attribute, select, textAt } from '../../core/formats/xml';
import { checkImportSize } from '../../core/importing/read-files';
import type { SourceFile } from '../../core/vocabulary/incoming';
import { TooSlow } from './fetch';
import type { KmsSource } from './source';

/** KMS builds its largest pages ahead, so they are the cheapest; smaller ones are for when they time out. */
const PAGE_SIZES = [MAX_PAGE_SIZE, 500, 100];

export interface SchemePages {
  files: SourceFile[];
  /** The number of concepts, roots included. */
  hits: number;
}

export function otherVersion(seen: string, expected: string): ValidsError {
  const cause = 'A release is probably being published; sync again in a while.';
  return new ValidsError('conflict', `${seen}, but the sync began with ${expected}. ${cause}`);
}

/** Every page of one scheme, all of one version and with no concept missing. */
export async function downloadScheme(source: KmsSource, scheme: string, version: string, title: string) {
  for (const size of PAGE_SIZES.slice(0, -1)) {
    try {
      return await readPages(source, { scheme, version, title, size });
    } catch (error) {
      if (!(error instanceof TooSlow)) throw error;
    }
  }
  return readPages(source, { scheme, version, title, size: PAGE_SIZES.at(-1)! });
}

async function readPages(
  source: KmsSource,
  { scheme, version, title, size }: { scheme: string; version: string; title: string; size: number },
): Promise<SchemePages> {
  const path = `/concepts/concept_scheme/${encodeURIComponent(scheme)}?format=rdf&version=published&page_size=${size}`;
  const files: SourceFile[] = [];
  const ids = new Set<string | undefined>();
  let hits: number | undefined;
  let bytes = 0;
  // Each turn brings a new concept or throws, and the pages may not outgrow an import.
  do {
    source.patience.progress(hits ? `${title}: ${ids.size} of ${hits} concepts` : title);
    const page = files.length + 1;
    const { file, xml } = await source.read(`${path}&page_num=${page}`, 'RDF', {
      retrySlow: size === PAGE_SIZES.at(-1),
    });
    const refuse = (cause: string) => new ValidsError('unprocessable', `Page ${page} of ${scheme} ${cause}.`);
    const [named, counted = ''] = [textAt(xml, 'gcmd/keywordVersion'), textAt(xml, 'gcmd/hits')];
    if (!named || !/^\d+$/.test(counted)) throw refuse('does not state its version and count, so it cannot be checked');
    if (named !== version) throw otherVersion(`Page ${page} of ${scheme} is from release ${named}`, version);
    hits ??= Number(counted);
    if (Number(counted) !== hits) throw refuse(`counts ${counted} concepts where page 1 counted ${hits}`);

    const before = ids.size;
    for (const concept of select(xml, 'Concept')) ids.add(attribute(concept, 'about')?.toLowerCase());
    if (ids.size > hits || (ids.size === before && hits > 0)) {
      throw refuse(`leaves the scheme with ${ids.size} concepts, not the ${hits} that it announces`);
    }
    checkImportSize((bytes += file.bytes.length));
    files.push(file);
  } while (ids.size < hits);
  return { files, hits };
}
