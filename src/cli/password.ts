import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { ValidsError } from '../core/errors';

/** Asks twice on a terminal, without echo; otherwise takes the first line of standard input. */
export async function readPassword(): Promise<string> {
  const terminal = Boolean(process.stdin.isTTY);
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const input = createInterface({ input: process.stdin, output, terminal, historySize: 0 });
  input.on('SIGINT', () => process.kill(process.pid, 'SIGINT'));
  const lines = input[Symbol.asyncIterator]();
  const ask = async (prompt: string) => {
    if (terminal) process.stderr.write(prompt);
    const line = await lines.next();
    if (terminal) process.stderr.write('\n');
    return line.done ? '' : line.value.replace(/^\uFEFF/, '');
  };
  try {
    const password = await ask('New password: ');
    if (!terminal || password === (await ask('Once more: '))) return password;
    throw new ValidsError('unprocessable', 'The two passwords differ.', { field: 'password' });
  } finally {
    input.close();
  }
}
