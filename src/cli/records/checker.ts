import type { Client } from '../../remote/client';
import { ValidsError } from '../../core/errors';
import {
  checkDecisions,
  type Decision,
  type FixedRecord,
  type FixOptions,
  joinReports,
  parseRecordFile,
  type RecordReport,
  splitReport,
} from '../../core/records';
import type { KeywordSource } from '../../core/reading/reader';
import type { ValidateAll } from '../../core/records/worksheet';
import type { SourceFile } from '../../core/text/source-file';
import type { Snapshot } from '../../core/vocabulary/snapshot';
import type { ConceptView } from '../../core/vocabulary/tree';
import { openClient, openReaderData, readerOf, type SourceOptions } from '../source';
import { localWork, type RecordWork } from './local-work';
import { withV8Tuning } from './tuning';

/** Checks and mends records against one release, here or on a server. */
export interface Checker extends RecordWork {
  release: string;
  /** Absent when a server does the work. */
  snapshot?: Snapshot;
  /** Throws if any of the decisions cannot be used. */
  checkDecisions(decisions: readonly Decision[]): unknown;
  validateAll: ValidateAll;
  /** Finds the best few matches among the keywords that a record may write. */
  search(scheme: string, text: string): Promise<ConceptView[]>;
}

const HITS = 10;
/** The server checks decisions only when it mends a record, so this empty record is sent along with them. */
const EMPTY_RECORD = { name: 'record', bytes: Buffer.from('<DIF><Entry_ID>empty</Entry_ID></DIF>') };

export async function openChecker(options: SourceOptions): Promise<Checker> {
  if (options.server !== undefined) {
    const client = await openClient(options.server);
    return remote(client, (await client.schemes({ release: options.release })).release);
  }
  const holdings = await openReaderData(options);
  const snapshot = holdings.archive.snapshot(options.release || undefined);
  return {
    ...lookups(() => readerOf(holdings), snapshot.name),
    ...withV8Tuning(localWork(snapshot)),
    snapshot,
    checkDecisions: (decisions) => checkDecisions(snapshot, decisions),
  };
}

function lookups(
  open: () => KeywordSource | Promise<KeywordSource>,
  release: string,
): Pick<Checker, 'release' | 'validateAll' | 'search'> {
  return {
    release,
    validateAll: async (keywords) => (await open()).validateAll(keywords, { release }),
    search: async (scheme, q) =>
      q.trim() ? (await (await open()).search({ q, scheme, release, selectable: true, limit: HITS })).results : [],
  };
}

/** The record itself, or a form if decisions go with it. */
function bodyOf(bytes: Uint8Array<ArrayBuffer>, decisions: FixOptions['decisions']) {
  if (!decisions?.length) return bytes;
  const form = new FormData();
  form.set('record', new Blob([bytes]));
  form.set('decisions', new Blob([JSON.stringify(decisions, ['scheme', 'value', 'longName', 'write'])]));
  return form;
}

function remote(client: Client, release: string): Checker {
  const post = <T>(route: string, { name, bytes }: SourceFile, query = {}, decisions?: FixOptions['decisions']) =>
    client
      .json<T>(
        `records/${route}`,
        { release, ...query },
        { method: 'POST', body: bodyOf(bytes as Uint8Array<ArrayBuffer>, decisions) },
      )
      .catch((error: ValidsError) => {
        // The server does not know the file's name, so it is put into the error here.
        const { kind, message, details } = error;
        throw details?.file
          ? new ValidsError(
              kind,
              message.replace(details.file, () => name),
              { ...details, file: name },
            )
          : error;
      });
  return {
    ...lookups(() => client, release),
    checkDecisions: (decisions) => post('fix', EMPTY_RECORD, { report: true }, decisions),
    async check(file, { inspect }) {
      const report = await post<RecordReport>('check', file);
      if (!inspect) return report;
      // A profile can be a file that only this machine has, so it is applied here.
      const read = parseRecordFile(file);
      const inspected = splitReport(report).map((own, index) => {
        const findings = inspect(read.records[index]!, own.keywords);
        const valid = own.valid && findings.every(({ severity }) => severity !== 'error');
        return { ...own, valid, findings: [...own.findings, ...findings] };
      });
      // The report on a file's only record already names those that could not be read.
      return report.records ? joinReports(read, inspected) : inspected[0]!;
    },
    async fix(file, { complete, likely, decisions }) {
      type Reply = Omit<FixedRecord, 'bytes'> & { record: string };
      const { record, ...rest } = await post<Reply>('fix', file, { complete, likely, report: true }, decisions);
      return { ...rest, bytes: Buffer.from(record, 'base64') };
    },
  };
}
