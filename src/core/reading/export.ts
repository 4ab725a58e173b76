import { ValidsError } from '../errors';
import { writeCsv } from '../formats/csv/write';
import { writeMarcCollection } from '../formats/marc/write';
import { skosScheme } from '../formats/skos/documents';
import { RDF_SYNTAXES } from '../formats/skos/write';
import type { Snapshot } from '../vocabulary/snapshot';
import type { Tree } from '../vocabulary/tree';
import { describeConcept, describeScheme } from './describe';
import type { ExportedFile } from './replies';

interface ExportFormat {
  mediaType: string;
  extension: string;
  write(tree: Tree, snapshot: Snapshot): string | Promise<string>;
}

function writeJson(tree: Tree, snapshot: Snapshot): string {
  const results = tree.entries.map((entry) => describeConcept(snapshot, { tree, entry }));
  const { name, date } = snapshot.release;
  return `${JSON.stringify({ release: name, date, scheme: describeScheme(tree), total: results.length, results })}\n`;
}

export const EXPORT_FORMATS = new Map<string, ExportFormat>([
  ['csv', { mediaType: 'text/csv', extension: 'csv', write: (tree, { release }) => writeCsv(tree, release) }],
  ['json', { mediaType: 'application/json', extension: 'json', write: writeJson }],
  ...RDF_SYNTAXES.map(({ name, mediaType, write }): [string, ExportFormat] => [
    name,
    { mediaType, extension: name, write: async (tree, { release }) => write(await skosScheme(release, tree)) },
  ]),
  [
    'marcxml',
    {
      mediaType: 'application/marcxml+xml',
      extension: 'xml',
      write: (tree, snapshot) => writeMarcCollection(snapshot, tree),
    },
  ],
]);

export async function exportScheme(snapshot: Snapshot, scheme: string, name = 'json'): Promise<ExportedFile> {
  const format = EXPORT_FORMATS.get(name.toLowerCase());
  if (!format) {
    const message = `There is no format "${name}". The formats are: ${[...EXPORT_FORMATS.keys()].join(', ')}.`;
    throw new ValidsError('malformed', message, { field: 'format' });
  }
  const tree = snapshot.tree(scheme);
  const fileName = `${tree.scheme.name}.${format.extension}`;
  return { release: snapshot.name, fileName, mediaType: format.mediaType, body: await format.write(tree, snapshot) };
}
