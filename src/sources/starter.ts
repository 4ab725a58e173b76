import { compact, type Concept } from '../core/vocabulary/concept';
import { carryOver, type Edition, makeEdition, type Release } from '../core/vocabulary/release';
import type { SchemeDefinition, SchemeState } from '../core/vocabulary/scheme';
import { pinShortNames } from '../core/vocabulary/short-names';
import { readPackagedScheme } from './gcmd-package';
import { readSeedList, seedListNames } from './seed-lists';

const NAME = 'starter';
const PACKAGED = ['sciencekeywords', 'platforms', 'instruments'];
const NOTES =
  'The science keywords, platforms and instruments of GCMD 8.6 (2018), with the lists and examples of the DIF ' +
  "standard and its Writer's Guide. Schemes marked as samples hold only a few of the real keywords. " +
  "To get today's release, run `valids sync`, or `valids import FOLDER` on NASA's CSV files.";

/** What an empty store starts with. It needs no network and is the same on every installation. */
export function starterRelease(definitions: readonly SchemeDefinition[]): Release {
  const listed = seedListNames();
  const editions = definitions.flatMap(({ name, levels, formerLevels }) => {
    if (PACKAGED.includes(name)) {
      const { rootId, concepts } = readPackagedScheme(name);
      // GCMD 8.6 is older than every known change of levels.
      return edition({ name, levels: formerLevels?.[0] ?? levels, rootId }, concepts);
    }
    if (!listed.includes(name)) return [];
    const { sample, concepts } = readSeedList(name);
    return edition({ name, levels, ...(sample && { sample }) }, concepts);
  });
  const date = '2018-01-01T00:00:00.000Z';
  return { name: NAME, date, kind: 'starter', notes: NOTES, editions: carryOver(undefined, editions) };
}

function edition(scheme: SchemeState, concepts: readonly Concept[]): Edition {
  const byId = new Map(pinShortNames(scheme, concepts).map((concept) => [concept.id, compact(concept)]));
  return makeEdition(NAME, scheme, byId);
}
