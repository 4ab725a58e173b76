import { attribute, descendants, type Element, select, textAt } from '../../formats/xml';
import { tidy } from '../../matching/normalise';
import { isPlaceholder } from '../checking/placeholders';
import type { MetadataRecord, RecordFormat } from '../record';
import type { FreeKeyword } from './keywords';

type Found = Omit<FreeKeyword, 'text'> & { element: Element };
type Finder = (root: Element) => Found[];

const at =
  (subjects: string, places?: string): Finder =>
  (root) => [
    ...select(root, subjects).map((element) => ({ element })),
    ...(places ? select(root, places) : []).map((element) => ({ element, place: true })),
  ];

const fgdc: Finder = (root) =>
  select(root, 'idinfo/keywords/*').flatMap((block) => {
    const thesaurus = textAt(block, 'themekt|placekt|stratkt|tempkt');
    const keys = select(block, 'themekey|placekey|stratkey|tempkey');
    return keys.map((element) => ({ element, thesaurus, place: block.name === 'place' }));
  });

const iso: Finder = (root) =>
  descendants(root, 'MD_Keywords').flatMap((block) => {
    const thesaurus = textAt(block, 'thesaurusName/CI_Citation/title/*');
    const place = attribute(select(block, 'type/*')[0], 'codeListValue') === 'place';
    return select(block, 'keyword/CharacterString|Anchor').map((element) => ({ element, thesaurus, place }));
  });

const thredds: Finder = (root) =>
  descendants(root, 'keyword').map((element) => ({ element, thesaurus: attribute(element, 'vocabulary') }));

const FINDERS: Partial<Record<RecordFormat, Finder>> = {
  dif9: at('Keyword'),
  dif10: at('Ancillary_Keyword'),
  echo10: at('TemporalKeywords/Keyword', 'SpatialKeywords/Keyword'),
  'umm-c': at('AncillaryKeywords|TemporalKeywords', 'SpatialKeywords'),
  fgdc,
  iso19115: iso,
  thredds,
};

/** The subject keywords that a check leaves alone: free text and those of other thesauri. */
export function freeKeywordsOf({ format, root }: MetadataRecord, judged: ReadonlySet<Element>): FreeKeyword[] {
  return (FINDERS[format]?.(root) ?? []).flatMap(({ element, place, thesaurus = '' }) => {
    const text = tidy(element.text);
    if (!text || isPlaceholder(text) || judged.has(element) || judged.has(element.parent!)) return [];
    // What claims to be GCMD's and is not cannot be passed on under that name.
    const other = thesaurus && !isPlaceholder(thesaurus) && !/gcmd|global change master/i.test(thesaurus);
    return { text, place, thesaurus: other ? tidy(thesaurus) : undefined };
  });
}
