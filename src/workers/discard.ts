import type { SourceFile } from '../core/text/source-file';

/** Frees a buffer now and leaves it empty. The collector might take seconds to find it. */
export function free({ buffer }: Uint8Array): void {
  // Node 20 has no `ArrayBuffer.transfer`. A closed port takes the buffer and drops it.
  const { port1 } = new MessageChannel();
  port1.close();
  port1.postMessage(null, [buffer as ArrayBuffer]);
}

/** Files that are parts of `whole`, which is freed once all of them are discarded. Nothing else may use its buffer. */
export function discardable(files: readonly SourceFile[], whole: Uint8Array): SourceFile[] {
  const held = new Set(files);
  return files.map((file) => ({
    ...file,
    discard() {
      if (held.delete(file) && held.size === 0) free(whole);
    },
  }));
}
