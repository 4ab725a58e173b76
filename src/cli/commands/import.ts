import type { Command } from 'commander';
import { ValidsError } from '../../core/errors';
import type { FileImportOptions } from '../../core/importing/import-files';
import { readReleaseFiles } from '../../files/release-files';
import { withImportOptions } from '../import-options';
import { importLines } from '../output/imports';
import { printResult, withProgress } from '../output/print';
import { withStore } from '../source';

const HELP = `
NASA's releases:
  - A file replaces its whole scheme. Other schemes carry over, and so do fields
    that its format lacks.
  - An older release fills in history. The current release gains only the
    schemes and details that it lacked or had as a sample.
  - More schemes may join a release of the same name, but other content for one
    of its schemes is refused.
  - A UUID that vanishes while another takes its path is replaced by that one.
  - If a file lists a UUID twice, the second spelling gets an id of its own.
    Keywords whose parent KMS has deleted are left out. Both cause a warning.
  - The lists of the DIF standard, such as progress values, stay in every store
    until an import replaces them.

SKOS, as RDF/XML, Turtle, N-Triples or JSON-LD:
  - A concept's id is the UUID that its address ends in, or one derived from the
    address. A file that shares most of its addresses with one of your schemes
    is the next version of that scheme.
  - The label is prefLabel, else rdfs:label; SKOS-XL is read too. It is in
    English, unless another language has over twice as many labels.
  - Other languages, altLabel, hiddenLabel and notation become alternative
    labels. The definition is skos:definition, else scopeNote, and
    dcterms:source is its reference.
  - broader, narrower and their kinds in ISO 25964 give the parents, of which
    one gives the path. A cycle is cut. related, rdfs:seeAlso and the mapping
    properties become relations, links and mappings.
  - owl:deprecated, or an ADMS, registry or VocBench status, retires a concept,
    and its children go to its parents. dcterms:isReplacedBy, replaces and
    IAO_0100001 name successors. One outside the file gives no fix.
  - A remote @context is refused.

Excel workbooks:
  - Without --scheme, every visible sheet of keywords is read.
  - In a folder, a workbook is skipped if a CSV file has the same name, and with
    a warning if it cannot be read as keywords.`;

export function importCommand(program: Command): void {
  const command = program
    .command('import <path...>')
    .description('make one release from keyword files or folders')
    .option(
      '--name <name>',
      "the name of the release; default: the version in the banner, the first line of NASA's files",
    )
    .option('--date <date>', 'the date of the release; default: the revision date in the banner')
    .option('--scheme <name>', 'the scheme of a file that names none; a new name defines a scheme')
    .addHelpText('after', HELP);
  withImportOptions(command).action(async (paths: string[]) => {
    const options = command.optsWithGlobals<FileImportOptions & { json?: boolean; dryRun?: boolean }>();
    const { dryRun = false } = options;
    const releases = await readReleaseFiles(paths);
    if (releases.length > 1 && (options.name ?? options.date)) {
      throw new ValidsError('malformed', `${paths[0]} holds several releases; --name and --date are for one.`);
    }
    const reports = await withStore(
      async (store) => {
        const { storeImport } = await import('../../store/releases/imports.js');
        return withProgress('Importing', () => storeImport(store, releases, options));
      },
      { starter: false },
    );
    const results = reports.map((it) => ({ ...it, dryRun }));
    printResult(options, results.length > 1 ? results : results[0], () => results.flatMap(importLines));
  });
}
