import { Client, type ClientConfig } from 'pg';
import type { Tls } from '../../config/database-tls';
import { messageOf } from '../../core/errors';
import { readInTurns } from '../../core/turns';
import { codeOf, isOutage } from './outage';

/**
 * The driver reads only ISO dates. These are sent as start-up parameters, which win over the server's own settings.
 * PgBouncer accepts both and applies them to every transaction; it would refuse `options` and lose a `SET`.
 */
const SESSION = { DateStyle: 'ISO, MDY', TimeZone: 'UTC' };

const NO_TLS = /does not support SSL/;

export class DatabaseClient extends Client {
  constructor(config: ClientConfig) {
    super(config);
    // No listener is attached while the pool hands a connection over, and an error at that moment would end the
    // process.
    this.on('error', () => {});
    this.once('connect', () => readInTurns(this.connection.stream));
  }

  getStartupConf(): object {
    return { ...(Client.prototype as DatabaseClient).getStartupConf.call(this), ...SESSION };
  }

  /** Closes the connection without waiting for the server's reply. */
  hangUp(): void {
    void this.end();
    this.connection.stream.destroy();
  }
}

/** Makes connections, with or without TLS as the server allows. */
export class Connector {
  private readonly attempts: Tls[];
  private accepted: Tls;

  constructor(
    private readonly base: ClientConfig,
    attempts: Tls[] = [false],
  ) {
    // Like psql, never ask for TLS on a Unix socket.
    this.attempts = new Client({ ...base, ssl: attempts[0] }).host.startsWith('/') ? [false] : attempts;
    this.accepted = this.attempts[0]!;
  }

  /** The connection settings, with the TLS mode that the server last accepted. */
  get config(): ClientConfig {
    return { ...this.base, ssl: this.accepted };
  }

  /** Finds out which TLS the server accepts, if there is a choice. */
  async negotiate(): Promise<void> {
    if (this.attempts.length > 1) (await this.connect()).hangUp();
  }

  async connect(): Promise<DatabaseClient> {
    const errors: unknown[] = [];
    for (const ssl of this.attempts) {
      const client = new DatabaseClient({ ...this.base, ssl });
      try {
        await client.connect();
        this.accepted = ssl;
        return client;
      } catch (error) {
        client.hangUp();
        if (!mayConcernTls(error)) throw error;
        errors.push(error);
      }
    }
    throw errors.findLast((error) => !NO_TLS.test(messageOf(error))) ?? errors[0];
  }
}

/**
 * Whether TLS may be the cause: a refusal by pg_hba.conf or PgBouncer, or a failed handshake, which has no SQL state.
 */
function mayConcernTls(error: unknown): boolean {
  if (codeOf(error) === '28000' || /SSL required/.test(messageOf(error))) return true;
  return !isOutage(error) && !/^[\dA-Z]{5}$/.test(codeOf(error));
}
