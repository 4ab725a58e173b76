import { unique } from '../../core/collections';
import { ValidsError } from '../../core/errors';
import { utcDate } from '../../core/exchange/nasa';
import { select, textAt } from '../../core/text/xml';
import { checkImportSize } from '../../core/importing/read-files';
import type { SourceFile } from '../../core/text/source-file';
import { retriesAfter } from '../fetch';
import { downloadScheme, otherVersion } from './pages';
import { kmsAddresses, KmsSource, type RetryOptions } from './source';

export interface Published {
  source: KmsSource;
  version: string;
  /** The date of the release in ISO 8601, exact only to the day. */
  day?: string;
  /** The names of the schemes, as KMS spells them. */
  schemes: string[];
}

export interface Download {
  date?: string;
  files: SourceFile[];
  warnings: string[];
}

const isNotFound = (error: unknown) => error instanceof ValidsError && error.kind === 'not-found';

/** Finds the KMS at an address and asks which release it publishes. `atFirst` applies until it has answered. */
export async function findPublished(
  from: string,
  retryOptions: RetryOptions,
  atFirst?: Partial<RetryOptions>,
): Promise<Published> {
  for (const base of kmsAddresses(from)) {
    const source = new KmsSource(base, retryOptions);
    const found = await publishedAt(source, atFirst).catch((error: unknown) => {
      if (!isNotFound(error)) throw error;
    });
    if (found) return { source, ...found, schemes: await schemesAt(source) };
  }
  const message = `${from} does not answer as a KMS does: it lists no published release.`;
  throw new ValidsError('not-found', message, { field: 'from' });
}

async function publishedAt(source: KmsSource, retryOptions?: Partial<RetryOptions>) {
  const { xml } = await source.read('/concept_versions/version_type/published', 'versions', retryOptions);
  const entry = select(xml, 'version').find(({ attributes }) => attributes.type?.toLowerCase() === 'published');
  const version = entry?.text.trim();
  if (!version) throw new ValidsError('not-found', `${source.base} lists no published release.`);
  return { version, day: utcDate(entry?.attributes.creation_date ?? '') };
}

/** KMS lists its deleted keywords as the scheme `Trash`, which is left out. */
async function schemesAt(source: KmsSource): Promise<string[]> {
  const { xml } = await source.read('/concept_schemes?version=published', 'schemes');
  const names = unique(select(xml, 'scheme').flatMap(({ attributes }) => attributes.name ?? []));
  const schemes = names.filter((name) => name.toLowerCase() !== 'trash');
  if (schemes.length === 0) throw new ValidsError('unprocessable', `${source.base} lists no schemes.`);
  return schemes;
}

/** The RDF of every scheme. KMS keeps no snapshot across requests, so the version is checked on each and at the end. */
export async function downloadRelease(
  { source, version, day, schemes }: Published,
  { force = false },
): Promise<Download> {
  const download: Download = { date: (await createdAt(source, schemes[0]!)) ?? day, files: [], warnings: [] };

  for (const [index, scheme] of schemes.entries()) {
    const title = `Fetching ${version}, scheme ${index + 1} of ${schemes.length}, ${scheme}`;
    const { files, hits } = await downloadScheme(source, scheme, version, title);
    if (hits > 0) download.files.push(...files);
    else if (force) download.warnings.push(`${scheme} has no concepts there, and was left out.`);
    else
      throw new ValidsError(
        'unprocessable',
        `${scheme} came with no concepts, not even a root. To leave it out, add --force.`,
      );
    checkImportSize(download.files.reduce((sum, { bytes }) => sum + bytes.length, 0));
  }

  const now = await publishedAt(source);
  if (now.version !== version) throw otherVersion(`${source.base} now publishes release ${now.version}`, version);
  return download;
}

/**
 * The time of the release. Lists of versions give only the day, so it is read from a scheme's description if there is
 * one.
 */
async function createdAt(source: KmsSource, scheme: string): Promise<string | undefined> {
  try {
    const { xml } = await source.read(`/concept_scheme/${encodeURIComponent(scheme)}?version=published`, 'RDF', {
      retries: (failure) => Math.min(retriesAfter(source.retryOptions, failure), 1),
    });
    return utcDate(textAt(xml, 'Version/created') ?? '');
  } catch (error) {
    if (error instanceof ValidsError) return undefined;
    throw error;
  }
}
