// What a reader answers from, as one block of bytes. An edition's concepts are parsed when they are first used.
import type { ReaderData } from './reader';
import { packModel, unpackModel } from '../search/recommending/model-bytes';
import type { Concept } from '../vocabulary/concept';
import type { PlatformInstrumentPair } from '../vocabulary/relations';
import type { Delta } from '../vocabulary/release';
import type { ReleaseHistory } from '../vocabulary/snapshot';
import type { Subset } from '../vocabulary/subset';
import { archiveFromJson, type ArchiveJson, archiveToJson } from '../exchange/archive-json';

/** The first line. Each edition's changes follow it, in the order of `archive.editions`, and then the models. */
interface Head {
  archive: ArchiveJson;
  sizes: number[];
  usage: [string, number][];
  mountings: readonly PlatformInstrumentPair[];
  subsets: readonly Subset[];
}

type Packable = Omit<ReaderData, 'archive'> & { archive: ReleaseHistory };

export function packHoldings({ archive, usage, models = [], mountings = [], subsets = [] }: Packable): Buffer {
  const json = archiveToJson(archive);
  const parts = [...json.editions.map(({ changes }) => Buffer.from(JSON.stringify(changes))), ...models.map(packModel)];
  const head: Head = {
    archive: { ...json, editions: json.editions.map((edition) => ({ ...edition, changes: [] })) },
    sizes: parts.map(({ length }) => length),
    usage: [...(usage ?? [])],
    mountings,
    subsets,
  };
  return Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), ...parts]);
}

export function unpackHoldings(packed: Uint8Array): ReaderData {
  const bytes = Buffer.from(packed.buffer, packed.byteOffset, packed.length);
  let end = bytes.indexOf('\n') + 1;
  const { archive, sizes, usage, mountings, subsets } = JSON.parse(bytes.toString('utf8', 0, end)) as Head;
  const parts = sizes.map((size) => bytes.subarray(end, (end += size)));
  const changesAt = (place: number): Delta => new Map(JSON.parse(parts[place]!.toString()) as [string, Concept][]);
  const models = parts.slice(archive.editions.length).map(unpackModel);
  return { archive: archiveFromJson(archive, changesAt), usage: new Map(usage), models, mountings, subsets };
}
