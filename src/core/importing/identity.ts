import { groupBy } from '../collections';
import { ValidsError } from '../errors';
import type { Archive } from '../vocabulary/archive';
import type { IncomingScheme } from '../vocabulary/incoming';
import { DRAFT, type Release, STARTER } from '../vocabulary/release';
import { compareLabels } from '../text/normalise';

/** `published` is reserved because NASA's clients use it for the current release. */
const RESERVED_NAMES = [DRAFT, 'published', STARTER];

export function checkReleaseName(name: string): void {
  const refuse = (cause: string) =>
    new ValidsError('unprocessable', `"${name}" cannot name a release: ${cause}.`, { field: 'name' });
  if (RESERVED_NAMES.includes(name.toLowerCase())) throw refuse('that name is reserved');
  if (!/^[\p{L}\p{N}]([\p{L}\p{N} ._+()-]{0,78}[\p{L}\p{N})])?$/u.test(name)) {
    throw refuse('use up to 80 letters, digits, spaces and . _ + - ( ), starting and ending with a letter or digit');
  }
}

/** `stem`, or the first of `stem.2`, `stem.3`, … that no release has. */
export function freeReleaseName(archive: Pick<Archive, 'releases'>, stem: string): string {
  const names = new Set(archive.releases.map(({ name }) => name));
  let name = stem;
  for (let n = 2; names.has(name); n++) name = `${stem}.${n}`;
  return name;
}

/** The name for a new local release: the one given, which must be valid and unused, or else one made from `stem`. */
export function newReleaseName(archive: Pick<Archive, 'releases'>, given: string | undefined, stem: string): string {
  const name = given ?? freeReleaseName(archive, stem);
  checkReleaseName(name);
  if (!archive.releases.some((it) => it.name === name)) return name;
  const message = `Release ${name} exists already, and a release never changes. Choose another name.`;
  throw new ValidsError('conflict', message, { field: 'name' });
}

export interface ReleaseIdentity extends Pick<Release, 'name' | 'date' | 'kind'> {
  /** Whether the date was stated, and is not just the time of the import. */
  dated: boolean;
}

/** The name, date and kind of the release that some files make. */
export function identifyRelease(
  archive: Archive,
  incoming: readonly IncomingScheme[],
  given: { name?: string; date?: string },
  now: Date,
): ReleaseIdentity {
  const refuse = (message: string) => new ValidsError('unprocessable', message, { field: 'files' });
  if (incoming.length === 0) throw refuse('There is no file to import.');
  for (const [scheme, [first, second]] of groupBy(incoming, (it) => it.scheme.name)) {
    if (second) throw refuse(`${first!.file} and ${second.file} both hold ${scheme}. Import one release at a time.`);
  }

  const upstream = incoming.find((it) => it.banner);
  const plain = incoming.find((it) => !it.banner);
  if (upstream && plain) {
    throw refuse(`${upstream.file} is from a NASA release and ${plain.file} is not. Import them one after the other.`);
  }
  const other = incoming.find((it) => it.banner?.version !== upstream?.banner?.version);
  if (other && given.name === undefined) {
    throw refuse(
      `${upstream?.file} is from release ${upstream?.banner?.version} and ${other.file} from ${other.banner?.version}. ` +
        'Import one release at a time, or give the mixture a name with --name.',
    );
  }
  if (given.date !== undefined && !(/^\d{4}-\d\d-\d\d/.test(given.date) && Date.parse(given.date))) {
    throw new ValidsError('unprocessable', `"${given.date}" is not a date such as 2026-03-19.`, { field: 'date' });
  }

  // Older files date each scheme by its own last change, so the latest one dates the release.
  const dates = incoming.flatMap(({ banner }) => banner?.date ?? []).sort();
  const date = new Date(given.date ?? dates.at(-1) ?? now).toISOString();
  const name = given.name ?? upstream?.banner?.version ?? freeReleaseName(archive, `local-${date.slice(0, 10)}`);
  checkReleaseName(name);
  return { name, date, kind: upstream ? 'upstream' : 'local', dated: given.date !== undefined || dates.length > 0 };
}

/**
 * The position of an upstream release: just before the next later release that is not local, or last. A release that is
 * already stored keeps its position, `held`, if that is still in date order.
 */
export function positionOf(
  others: readonly Release[],
  { name, date }: Pick<Release, 'name' | 'date'>,
  held?: number,
): number {
  const isLater = (other: Release) => (other.date === date ? compareLabels(other.name, name) > 0 : other.date > date);
  const earlier = others.findLastIndex((it) => it.kind !== 'local' && !isLater(it));
  if (held !== undefined && held > earlier) return held;
  const later = others.findIndex((it, index) => index > earlier && it.kind !== 'local');
  return later < 0 ? others.length : later;
}
