import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { Encoded } from '../../core/text/encoded-json';
import { findScheme } from '../../core/vocabulary/scheme';
import { MissCounter, type MissKind } from '../../core/usage/miss-counter';
import { type AuditActor, recordAudit } from '../../store/audit-log';
import { MissRow } from '../../store/entities/usage.entities';
import { addMisses, type MissPage, pageOfMisses } from '../../store/usage/misses';
import { Store } from '../../store/store';
import type { MissesQueryDto } from './misses.dto';

const FLUSH_MS = 30_000;

/** Counts what people looked for and did not find. It records nothing about who they are. */
@Injectable()
export class MissesService implements OnApplicationShutdown {
  private readonly counter = new MissCounter();
  private readonly timer = setInterval(() => void this.flush(Date.now()), FLUSH_MS).unref();
  private flushed = Promise.resolve();

  constructor(private readonly store: Store) {}

  /**
   * Counts a miss, cheaply enough for every request. `scheme` is as the user gave it, or undefined for a search of all
   * schemes.
   */
  note(kind: MissKind, scheme: string | undefined, text: string): void {
    this.counter.note(kind, scheme ?? '', text);
  }

  async list({ kind, scheme, limit = 100, offset }: MissesQueryDto): Promise<Encoded<MissPage>> {
    await this.flush();
    const name = scheme ? this.store.archive.snapshot().tree(scheme).scheme.name : undefined;
    return pageOfMisses(this.store.orm.manager, { kind, scheme: name, limit, offset });
  }

  async clear(actor: AuditActor): Promise<void> {
    await this.flush();
    await this.store.orm.transaction(async (manager) => {
      await manager.deleteAll(MissRow);
      await recordAudit(manager, { actor, action: 'misses.clear', subject: 'misses' });
    });
  }

  onApplicationShutdown(): Promise<void> {
    clearInterval(this.timer);
    return this.flush();
  }

  /** If the database is down the counts are dropped, because they are only hints and must not affect reads. */
  private flush(now?: number): Promise<void> {
    const schemes = this.store.archive.snapshot().schemes;
    const names = new Map<string, string>();
    const nameOf = (asked: string) =>
      names.get(asked) ?? names.set(asked, findScheme(schemes, asked)?.name ?? '').get(asked)!;
    const misses = this.counter.take(nameOf, now);
    if (misses.length > 0) this.flushed = this.flushed.then(() => addMisses(this.store.orm, misses)).catch(() => {});
    return this.flushed;
  }
}
