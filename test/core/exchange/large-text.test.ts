import { readOneSheet } from '../../../src/core/text/sheets';

const lines = Array.from({ length: 60_000 }, (_, i) => (i % 7 ? `Term ${i},Zürich – ${'x'.repeat(i % 11)}` : ''));

test.each([
  ['LF', '\n', 'utf8', ''],
  ['CRLF and a byte-order mark', '\r\n', 'utf8', '\ufeff'],
  ['CR', '\r', 'utf8', ''],
  ['UTF-16', '\n', 'utf16le', '\ufeff'],
])('a large file with %s is read line for line', (_, end, encoding, mark) => {
  for (const written of [
    [...lines, 'last'],
    [...lines, ''],
  ]) {
    const bytes = Buffer.from(mark + written.join(end), encoding);
    expect(bytes.length).toBeGreaterThan(2 ** 20);
    expect(readOneSheet({ name: 'a.csv', bytes }).lines).toEqual(written);
  }
});
