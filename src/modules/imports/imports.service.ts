import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Actor } from '../../core/accounts/user';
import { ValidsError } from '../../core/errors';
import { Reader } from '../../core/reading/reader';
import { storeImport, storeScheme } from '../../store/releases/imports';
import { Store } from '../../store/store';
import { discardable } from '../../workers/discard';
import { inputPipe } from '../http/input';
import { readUpload } from '../http/upload';
import { ImportOptionsDto, type ImportReportDto } from './imports.dto';
import type { DefinedSchemeDto, NewSchemeDto } from './new-scheme.dto';

const OPTIONS: (keyof ImportOptionsDto)[] = ['name', 'date', 'scheme', 'prefer', 'force', 'dryRun', 'fileName'];

@Injectable()
export class ImportsService {
  constructor(private readonly store: Store) {}

  async import(actor: Actor, { fileName }: ImportOptionsDto, reply: FastifyReply): Promise<ImportReportDto> {
    const { files, fields } = await readUpload(reply.request, fileName || undefined);
    const options = await optionsOf([...Object.entries(reply.request.query as object), ...fields]);
    const upload = files.length > 0 ? discardable(files, reply.request.body as Buffer) : [];
    const [report] = await storeImport(this.store, [upload], options, actor).catch(inHttpWords);
    const { dryRun = false } = options;
    if (dryRun || report!.outcome === 'unchanged') void reply.status(200);
    return { ...report!, dryRun };
  }

  async define(actor: Actor, scheme: NewSchemeDto): Promise<DefinedSchemeDto> {
    const { release, results } = new Reader({ archive: await storeScheme(this.store, scheme, actor) }).schemes({});
    return { release, ...results.find(({ suppliedBy }) => suppliedBy === release)! };
  }
}

/** A release cannot be taken back, so an option that is misspelt or ambiguous stops the import. */
async function optionsOf(given: [string, unknown][]): Promise<ImportOptionsDto> {
  const options = new Map<string, unknown>();
  for (const [field, value] of given) {
    if (!OPTIONS.some((it) => it === field)) {
      const message = `"${field}" is neither a file nor one of the options ${OPTIONS.join(', ')}.`;
      throw new ValidsError('malformed', message, { field });
    }
    // A form sends its blank inputs too, so those are ignored. A blank flag could mean either value, so it is refused
    // below.
    if (value === '' && field !== 'dryRun' && field !== 'force') continue;
    if (options.has(field) && options.get(field) !== value) {
      throw new ValidsError('malformed', `${field} is given twice.`, { field });
    }
    options.set(field, value);
  }
  return (await inputPipe.transform(Object.fromEntries(options), {
    type: 'body',
    metatype: ImportOptionsDto,
  })) as object;
}

/** Rewrites the command-line flags in the core's messages as HTTP parameters. */
function inHttpWords(error: unknown): never {
  if (!(error instanceof ValidsError)) throw error;
  const message = error.message
    .replace(/--force\b/g, 'force=true')
    .replace(/--name\b/g, 'name=NAME')
    .replace(/--(prefer|scheme) /g, '$1=');
  throw new ValidsError(error.kind, message, error.details);
}
