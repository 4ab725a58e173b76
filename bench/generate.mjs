// Vocabularies and releases larger than the real ones, made from 23.6 and written as NASA's files.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { built, RELEASES, seeded, tempFolder } from './support.mjs';

const { loadArchive } = built('index.js');
const { Archive } = built('core/vocabulary/archive');
const { derivedId } = built('core/vocabulary/concept');
const { conceptsOf, makeEdition } = built('core/vocabulary/release');
const { writeCsv } = built('core/exchange/csv/write');

const real = await loadArchive([RELEASES[2]]);
const random = seeded(5);
const WORD = /\p{L}+/gu;

export const pick = (items) => items[Math.floor(random() * items.length)];

/** A fresh map of a scheme's concepts in 23.6. */
export const realConcepts = (scheme) => conceptsOf(real.current.editions.get(scheme));

/** Gives each name a new one of the same shape: half of its words become other real words, or blends of two. */
export function renamer(concepts) {
  const names = [...concepts.values()].flatMap(({ label, longName }) => (longName ? [label, longName] : label));
  const words = names.flatMap((name) => name.match(WORD) ?? []);
  const taken = new Set(names.map((name) => name.toLowerCase()));
  const blend = (head, tail) => head.slice(0, Math.ceil(head.length / 2)) + tail.slice(Math.floor(tail.length / 2));
  const vary = (word) => {
    const other = random() < 0.5 ? pick(words) : blend(pick(words), pick(words));
    return word === word.toUpperCase() ? other.toUpperCase() : other.toLowerCase();
  };
  return (name) => {
    let varied = name.replace(WORD, (word) => (random() < 0.5 ? word : vary(word)));
    if (varied === name) varied = name.replace(/\p{L}+/u, vary);
    while (taken.has(varied.toLowerCase())) varied += ` ${vary(name)}`;
    taken.add(varied.toLowerCase());
    return varied;
  };
}

export function csvOf(scheme, concepts, name, date) {
  const edition = makeEdition(name, real.current.editions.get(scheme).scheme, concepts);
  const release = { name, date, kind: 'upstream', editions: new Map([[scheme, edition]]) };
  return writeCsv(new Archive(real.definitions, [release]).treeOf(edition), release);
}

/** A folder with 23.6 and, beside each of its trees, renamed ones of the same shape up to so many times its size. */
export function enlarged(times, schemes = real.current.editions.keys()) {
  const folder = tempFolder();
  for (const scheme of schemes) {
    const concepts = realConcepts(scheme);
    const originals = [...concepts.values()];
    const rename = renamer(concepts);
    for (let copy = 1; copy < times; copy++) {
      const twin = (id) => id && derivedId(scheme, [id, copy]);
      for (const { id, parent, label, longName, ...rest } of originals) {
        const names = { label: rename(label), longName: longName && rename(longName) };
        concepts.set(twin(id), { ...rest, ...names, id: twin(id), parent: twin(parent) });
      }
    }
    writeFileSync(join(folder, `${scheme}.csv`), csvOf(scheme, concepts, real.current.name, real.current.date));
  }
  return folder;
}
