import { Socket } from 'node:net';
import { Client, type ClientConfig } from 'pg';

/** Silence is counted in beats, not by the clock, so that a busy event loop is not taken for a silent database. */
const BEAT_MS = 500;
const SILENT_BEATS = 6;

/**
 * Turns a database that hangs into one that refuses. A statement may rightly take long, so none has a deadline.
 * Instead one connection keeps asking a trivial question, and while that goes unanswered all others are cut.
 */
export class Watchdog {
  /** For every connection that is to be watched over. */
  readonly connection: ClientConfig;
  private readonly sockets = new Set<Socket>();
  private readonly timer = setInterval(() => this.beat(), BEAT_MS).unref();
  private client?: Client;
  /** The beats since the open question was asked. */
  private waited?: number;
  private silent = false;

  constructor(private readonly own: ClientConfig) {
    this.connection = { ...own, stream: () => this.socket() };
  }

  stop(): void {
    clearInterval(this.timer);
    this.hangUp();
    for (const socket of this.sockets) socket.unref();
  }

  private socket(): Socket {
    const socket = new Socket().on('error', () => {}).on('close', () => this.sockets.delete(socket));
    this.sockets.add(socket);
    if (this.silent) process.nextTick(cut, socket);
    return socket;
  }

  private beat(): void {
    if (this.waited === undefined) return void this.ask();
    if (++this.waited < SILENT_BEATS) return;
    this.silent = true;
    this.sockets.forEach(cut);
  }

  private async ask(): Promise<void> {
    this.waited = 0;
    try {
      if (!this.client) {
        this.client = new Client({ ...this.own, query_timeout: this.own.connectionTimeoutMillis });
        await this.client.on('error', () => {}).connect();
      }
      await this.client?.query('SELECT');
      this.silent = false;
    } catch {
      this.hangUp();
      // A prompt refusal is an answer too, and the other connections will get their own.
      this.silent = this.waited >= SILENT_BEATS;
    }
    this.waited = undefined;
  }

  /** Says goodbye without waiting for the reply. */
  private hangUp(): void {
    void this.client?.end();
    this.client?.connection.stream.destroy();
    this.client = undefined;
  }
}

function cut(socket: Socket): void {
  socket.destroy(Object.assign(new Error('it does not answer'), { code: 'ETIMEDOUT' }));
}
