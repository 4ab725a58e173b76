import type { ValidsError } from '../core/errors';
import type { ReaderData } from '../core/reading/reader';
import type { EncodedProposals } from '../store/proposals/json';
import type { ChangeLog } from '../store/releases/change-log';

/** A message is copied on the request thread, so files, large buffers and results go in pieces. */
export const BYTES_A_MESSAGE = 2 ** 20;

/** The data that a task works on: one version of everything that the server keeps in memory from the store. */
export interface WorkerData extends Required<ReaderData> {
  readonly log: ChangeLog;
  readonly approved: EncodedProposals;
}

/** A reply that the server only has to pass on. */
export interface ReadyReply {
  type: string;
  body: Buffer;
  headers?: Record<string, string | number>;
}

export type TaskResult =
  { output: object; madeArchive: boolean } | { refusal: Pick<ValidsError, 'kind' | 'message' | 'details'> };

export function textReply(mediaType: string, text: string, headers?: ReadyReply['headers']): ReadyReply {
  return { type: `${mediaType}; charset=utf-8`, body: Buffer.from(text), headers };
}

export const jsonReply = (value: unknown): ReadyReply => textReply('application/json', JSON.stringify(value));

export const releaseHeader = (name: string) => ({ 'valids-release': encodeURIComponent(name) });
