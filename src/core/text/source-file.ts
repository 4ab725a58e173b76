export interface SourceFile {
  /** As the user named it; errors quote it. */
  name: string;
  bytes: Uint8Array;
  /** A workbook found in a folder beside keyword files. It may be about something else, so its faults are warnings. */
  incidental?: boolean;
  /** Frees the bytes, which the owner does not need again. The last to read them calls it. */
  discard?: () => void;
}

export const sizeOfFiles = (files: readonly SourceFile[]): number =>
  files.reduce((sum, { bytes }) => sum + bytes.length, 0);
