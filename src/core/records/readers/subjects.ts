import { LIMITS } from '../../limits';
import type { Element } from '../../text/xml';
import type { Slot, StatedKeyword } from '../record';
import { readConceptLink } from './concept-links';
import { LEVEL_SIGN, levels, valueOf } from './stated';
import { isForeign, pathsIn } from './strays';
import { readInThesaurus, type Thesaurus, thesaurusOf } from './thesauri';
import { UUID_SOURCE } from '../../vocabulary/concept';

// General-purpose formats have one list of subjects, in which GCMD's keywords are mixed with others and with free text.

export interface Subject {
  /** Missing where an identifier stands alone. */
  text?: Slot;
  /** The names and addresses that the record gives for its thesaurus. */
  thesaurus?: readonly (string | undefined)[];
  /** What the field itself says, such as `place`. */
  kind?: string;
  language?: string;
  /** Values that may hold its UUID, alone or in an address. */
  identifiers?: readonly Slot[];
}

const BARE_ID = new RegExp(String.raw`^(?:urn:uuid:)?(${UUID_SOURCE})$`, 'i');
const SECOND_PATH = /[,;]\s*earth science\b/i;
const KMS = /nasa\.gov\/kms\//i;

export const slotsOf = (elements: readonly Element[]): Slot[] => elements.map((element) => ({ element }));

/** Whether a value is a UUID or an address instead of words. */
export const isIdentifier = (text: string): boolean => BARE_ID.test(text.trim()) || /^\s*https?:\S+\s*$/.test(text);

/** The thesaurus that these names stand for. The most specific name wins. */
function thesaurusNamed(names: Subject['thesaurus'] = [], kind?: string): Thesaurus | undefined {
  const found = names.flatMap((name = '') => thesaurusOf(KMS.test(name) ? `GCMD ${name}` : name, kind) ?? []);
  return found.find(({ mixed }) => !mixed) ?? found.find(({ bare }) => !bare) ?? found[0];
}

function bareIdIn(slots: readonly Slot[]): string | undefined {
  return slots.map((slot) => BARE_ID.exec(valueOf(slot).slice(0, LIMITS.textLength).trim())?.[1]).find(Boolean);
}

/** A subject is GCMD's if its thesaurus or its address says so, or if it is plainly a GCMD path. */
export function readSubject({ text, thesaurus: names, kind, language, identifiers = [] }: Subject): StatedKeyword[] {
  const links = identifiers.flatMap((slot) => readConceptLink(valueOf(slot)) ?? []);
  const linked = links.find(({ isGcmd }) => isGcmd)?.id;
  const thesaurus = thesaurusNamed(names, kind) ?? (linked ? thesaurusOf('GCMD', kind) : undefined);
  if (!thesaurus) return text && !text.attribute ? pathsIn(text, isForeign(names ?? [])) : [];
  const id = linked ?? bareIdIn(identifiers) ?? links[0]?.id;
  const traits = id ? { id, idCopies: identifiers } : {};
  const words = text ? valueOf(text).trim() : '';
  if (text && !id && SECOND_PATH.test(words) && LEVEL_SIGN.test(words)) return pathsIn(text);
  const isTranslation = id && language && !/^en/i.test(language) && !LEVEL_SIGN.test(words);
  if (text && words && !isTranslation) return readInThesaurus(thesaurus, text, traits).map(asListItem);
  // Only the UUID can be checked, and nothing is changed.
  const nameless = id ? readInThesaurus(thesaurus, identifiers[0]!, { id, range: [0, 0] }) : [];
  return nameless.map((it) => ({ ...it, layout: levels([]) }));
}

/** Most writers give only the last label, so that is accepted, and no long name is added to it. */
function asListItem(stated: StatedKeyword): StatedKeyword {
  const { layout, scheme } = stated;
  const label = scheme === 'sciencekeywords' || scheme === 'locations';
  return layout.kind === 'text' ? { ...stated, layout: { ...layout, label, reach: [] } } : stated;
}
