// The program that each worker process runs. It never opens the database: the server sends it all that it needs.
import { constants, getPriority, setPriority } from 'node:os';
import { serialize } from 'node:v8';
import { worker } from 'workerpool';
import { ValidsError } from '../core/errors';
import { Archive } from '../core/vocabulary/archive';
import type { SourceFile } from '../core/text/source-file';
import { builtInSchemes } from '../config/seeds/read';
import { ArchiveCopy, type ArchivePart, archivePartsOf, type EditionOrRelease } from './archive-parts';
import { BYTES_A_MESSAGE, type TaskResult, type WorkerData } from './task';
import { type TaskName, TASKS } from './tasks';

const copy = new ArchiveCopy(new Archive(builtInSchemes()));
const tables = {} as Omit<WorkerData, 'archive'>;
/** The files of the next task. */
let files: SourceFile[] = [];
/** The large buffers of the next task's input or the next tables, by the name of their field. */
let buffers: Record<string, Buffer> = {};
/** The file or buffer whose pieces are arriving. */
let incoming: Buffer;
/** What the server has yet to fetch of the last task's result. */
let unsent: Buffer;
/** The archive that the last task made, until the server has fetched it. */
let outgoing: Generator<ArchivePart[], void> | undefined;

/** Editions and releases that the server lacks get negative ids, which cannot clash with the server's. */
function sendBack(archive: Archive): Generator<ArchivePart[], void> {
  const { ids } = copy;
  const known = new Set(ids.values());
  return archivePartsOf(archive, (it: EditionOrRelease) => ids.get(it) ?? ids.set(it, -ids.size - 1).get(it)!, known);
}

function withBuffers(fields: object): object {
  const whole = { ...fields, ...buffers };
  buffers = {};
  return whole;
}

async function runTask(name: TaskName, input: object): Promise<TaskResult> {
  const given = withBuffers(files.length > 0 ? { ...input, files } : input);
  files = [];
  try {
    const task = TASKS[name] as (input: object, held: WorkerData) => { archive?: Archive };
    const { archive, ...output } = await Promise.resolve(task(given, { ...tables, archive: copy.archive }));
    outgoing = archive && sendBack(archive);
    return { output, madeArchive: archive !== undefined };
  } catch (error) {
    if (!(error instanceof ValidsError)) throw error;
    return { refusal: { kind: error.kind, message: error.message, details: error.details } };
  }
}

function nextBytes(): Buffer {
  const piece = unsent.subarray(0, BYTES_A_MESSAGE);
  unsent = piece.length < unsent.length ? unsent.subarray(piece.length) : Buffer.alloc(0);
  return piece;
}

const METHODS = {
  pid: () => process.pid,
  addParts: (parts: ArchivePart[]) => parts.forEach((part) => copy.add(part)),
  setTables: (changed: Partial<WorkerData>) => void Object.assign(tables, withBuffers(changed)),
  addFile: (name: string, size: number) => void files.push({ name, bytes: (incoming = Buffer.alloc(size)) }),
  addBuffer: (name: string, size: number) => void (buffers[name] = incoming = Buffer.alloc(size)),
  addBytes: (offset: number, bytes: Uint8Array) => incoming.set(bytes, offset),
  nextParts() {
    const { done, value } = outgoing!.next();
    return done ? undefined : serialize(value);
  },
  nextBytes,

  /** Gives the size of the serialised `TaskResult`, and its first piece. */
  async run(name: TaskName, input: object) {
    unsent = serialize(await runTask(name, input));
    return { size: unsent.length, first: nextBytes() };
  },
};

export type WorkerMethods = typeof METHODS;

// Terminals and service managers signal all of the server's processes, but the server needs its workers until it has
// drained. So a worker ignores signals, and ends when the server stops it or is gone.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
process.on('error', () => process.exit(1));
try {
  // Where cores are short, the server's quick answers come first.
  setPriority(Math.min(getPriority() + 5, constants.priority.PRIORITY_LOW));
} catch {
  // Some sandboxes forbid it.
}
worker(METHODS);
