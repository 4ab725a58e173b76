import { memoize } from '../../core/collections';
import type { CheckedKeyword, RecordReport } from '../../core/records';

const INDENT = '\n      ';

const indented = (value: object) => JSON.stringify(value, null, 2).replaceAll('\n', INDENT);

/** The reports of a run share most of their concepts and lists, so each is encoded only once. */
const sharedJson = memoize(
  // The bytes are copied, because a slice of Node's buffer pool would keep the whole pool in memory.
  (value: object) => new Uint8Array(Buffer.from(indented(value))),
);

/** The bytes of `JSON.stringify(report, null, 2)`. */
export function reportJson(report: RecordReport & { file: string }): Uint8Array {
  const outline = JSON.stringify({ ...report, keywords: [] }, null, 2);
  // JSON strings hold no raw line break, so this pattern can match only the field itself.
  const at = outline.indexOf('\n  "keywords": []') + '\n  "keywords": ['.length;
  const parts: (string | Uint8Array)[] = [];
  let text = outline.slice(0, at);
  for (const [index, keyword] of report.keywords.entries()) {
    let before = index > 0 ? ',\n    {' : '\n    {';
    for (const field in keyword) {
      const value = keyword[field as keyof CheckedKeyword];
      if (value === undefined) continue;
      text += `${before}${INDENT}"${field}": `;
      before = ',';
      if (typeof value !== 'object' || value === null) text += JSON.stringify(value);
      else if (Array.isArray(value) && value.length === 0) text += '[]';
      else if (value === keyword.region) text += indented(value);
      else {
        parts.push(text, sharedJson(value));
        text = '';
      }
    }
    text += index < report.keywords.length - 1 ? '\n    }' : '\n    }\n  ';
  }
  return joined([...parts, text + outline.slice(at)]);
}

function joined(parts: (string | Uint8Array)[]): Uint8Array {
  const size = parts.reduce((sum, part) => sum + (typeof part === 'string' ? Buffer.byteLength(part) : part.length), 0);
  const whole = Buffer.allocUnsafeSlow(size);
  let offset = 0;
  for (const part of parts) {
    if (typeof part === 'string') offset += whole.write(part, offset);
    else {
      whole.set(part, offset);
      offset += part.length;
    }
  }
  return whole;
}
