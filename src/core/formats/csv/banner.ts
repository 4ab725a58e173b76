import { tidy } from '../../matching/normalise';
import type { Release } from '../../vocabulary/release';

const NASA = 'https://gcmd.earthdata.nasa.gov';
const TERMS = 'https://cdn.earthdata.nasa.gov/conduit/upload/5182/KeywordsCommunityGuide_Baseline_v1_SIGNED_FINAL.pdf';

/** What the line above the header says. */
export interface Banner {
  /** NASA's release. Our export of a release that is not NASA's has none. */
  version?: string;
  /** ISO 8601. */
  date?: string;
  scheme?: string;
  /** The number of concepts in the whole scheme, its root included. */
  hits?: number;
  page?: number;
  pageSize?: number;
}

export interface BannerOptions {
  /** The scheme as the address should spell it. */
  scheme: string;
  /** When the file was built (ISO 8601); by default the release's date, so that an export is repeatable. */
  timestamp?: string;
  /** Where `/kms` is served; by default NASA's host. */
  base?: string;
}

/** The five cells of today's KMS banner. */
export function bannerCells(release: Pick<Release, 'name' | 'date'>, options: BannerOptions): string[] {
  const { scheme, timestamp = release.date, base = NASA } = options;
  return [
    `Keyword Version: ${tidy(release.name)}`,
    `Revision: ${release.date}`,
    `Timestamp: ${timestamp.slice(0, 19).replace('T', ' ')}`,
    `Terms Of Use: ${TERMS}`,
    `The most up to date XML representations can be found here: ${base}/kms/concepts/concept_scheme/${scheme}/?format=xml`,
  ];
}

/** The banner of a release that must not pass for one of NASA's. */
export function localBannerCells(release: Pick<Release, 'name' | 'date'>, scheme: string): string[] {
  return [
    `Local Release: ${tidy(release.name)}`,
    ...bannerCells(release, { scheme }).slice(1, -1),
    `Scheme: ${scheme}`,
  ];
}

/** Cells are found by their prefix, since their order and number changed over the years. */
export function parseBanner(cells: readonly string[]): Banner | undefined {
  const tidied = cells.map(tidy);
  const field = (name: string) => {
    const cell = tidied.find((it) => it.toLowerCase().startsWith(`${name}:`));
    return cell?.slice(name.length + 1).trim();
  };
  const count = (name: string) => Number(field(name)) || undefined;
  const version = field('keyword version');
  const revision = field('revision');
  // A title that merely names a version is no banner.
  if ((version ?? field('local release')) === undefined || revision === undefined) return undefined;
  return {
    version,
    date: utcDate(revision),
    scheme: field('scheme') ?? /\/concept_scheme\/([\w.-]+)/i.exec(tidied.join(' '))?.[1],
    hits: count('hits'),
    page: count('page_num'),
    pageSize: count('page_size'),
  };
}

function utcDate(text: string): string | undefined {
  const [, day, time = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+))?(Z|[+-]\d\d:?\d\d)?$/i.exec(text) ?? [];
  const date = new Date(`${day}T${time}${zone}`);
  return day && !Number.isNaN(date.getTime()) ? date.toISOString() : undefined;
}
