import { child, descendants, type Element, select, textAt } from '../../formats/xml';
import type { Reading, StatedKeyword } from '../record';
import { byName, byText } from './stated';
import { byThesaurus, type Thesaurus, thesaurusOf } from './thesauri';

export const isFgdc = (root: Element): boolean => child(root, 'idinfo') !== undefined;

/** GCMD's own export puts several thesauri in one group, each before its keys. */
function keysOf(group: Element): StatedKeyword[] {
  const kind = group.name === 'stratum' ? 'place' : group.name;
  const named = (it: Element | undefined) => thesaurusOf(it?.text, kind);
  let thesaurus: Thesaurus | undefined = named(group.children.find(({ name }) => name.endsWith('kt')));
  return group.children.flatMap((element) => {
    if (element.name.endsWith('kt')) thesaurus = named(element);
    if (!element.name.endsWith('key') || !thesaurus) return [];
    // That export also lists stated resolutions beside their ranges.
    if (kind === 'temporal' && thesaurus.mixed) return byName('temporalresolutionrange', element, { free: true });
    return byThesaurus(thesaurus, { element }, { label: true });
  });
}

export function readFgdc(root: Element): Reading {
  const keywords = [
    select(root, 'idinfo/keywords/*').flatMap(keysOf),
    select(root, 'idinfo/status/progress').flatMap((it) => byName('datasetprogress', it)),
    descendants(root, 'cntorg').flatMap((element) => byText('providers', { element }, { free: true })),
    descendants(root, 'formname').flatMap((it) => byName('dataformat', it, { free: true })),
  ];
  const id = textAt(root, 'idinfo/datsetid') ?? textAt(root, 'idinfo/citation/citeinfo/title') ?? null;
  return { format: 'fgdc', id, keywords: keywords.flat() };
}
