import { type DataSource, type EntityManager, LessThan, Not } from 'typeorm';
import { type AuditActor, recordAudit } from '../audit-log';
import { type UpdateKind, UpdateRunRow } from '../entities/update.entities';

// One run at a time among all replicas. A run holds its turn by reporting, not by a connection's lock, so that this
// also works behind a pooler and when a host vanishes. All times are by the database's clock.

const SILENT_SECONDS = 30;
const RUNS_KEPT = 100;

export interface LatestRun extends UpdateRunRow {
  /** The seconds since `seenAt`. */
  ageSeconds: number;
}

/** The latest run. One whose server has stopped reporting is returned as interrupted. */
export async function latestRun(manager: EntityManager): Promise<LatestRun | undefined> {
  const { entities, raw } = await manager
    .createQueryBuilder(UpdateRunRow, 'run')
    .addSelect('extract(epoch FROM clock_timestamp() - run.seen_at)::float', 'age')
    .orderBy('run.id', 'DESC')
    .limit(1)
    .getRawAndEntities<{ age: number }>();
  const [run] = entities;
  if (!run) return undefined;
  const ageSeconds = raw[0]!.age;
  return {
    ...run,
    ageSeconds,
    state: run.state === 'running' && ageSeconds > SILENT_SECONDS ? 'interrupted' : run.state,
  };
}

/** The last run that finished, which is shown while a later one is under way. */
export function lastFinishedRun(manager: EntityManager): Promise<UpdateRunRow | null> {
  return manager.findOne(UpdateRunRow, { where: { state: Not('running') }, order: { id: 'DESC' } });
}

export interface NewRun {
  kind: UpdateKind;
  actor: AuditActor;
  /** For the audit log. */
  details?: object;
  /** Decides whether to start. It is called while no other replica can begin a run. */
  isDue?: (latest: LatestRun | undefined) => boolean;
}

/** The new run, or nothing if another is under way or this one is not due. */
export function beginRun(orm: DataSource, { kind, actor, details, isDue }: NewRun): Promise<UpdateRunRow | undefined> {
  return orm.transaction(async (manager) => {
    await manager.query('LOCK update_runs IN EXCLUSIVE MODE');
    const latest = await latestRun(manager);
    if (latest?.state === 'running' || isDue?.(latest) === false) return undefined;
    await manager.update(UpdateRunRow, { state: 'running' }, { state: 'interrupted' });
    const run = await manager.save(manager.create(UpdateRunRow, { kind, state: 'running', startedBy: actor.name }));
    await manager.delete(UpdateRunRow, { id: LessThan(run.id - RUNS_KEPT) });
    await recordAudit(manager, { actor, action: `release.${kind}`, subject: `run ${run.id}`, details });
    return run;
  });
}

type Report = Partial<Pick<UpdateRunRow, 'state' | 'progress' | 'release' | 'steps'>>;

/** Records a run's progress or outcome. Returns false if the run was marked as interrupted and another has begun. */
export async function reportRun(manager: EntityManager, id: number, report: Report): Promise<boolean> {
  const { affected } = await manager.update(
    UpdateRunRow,
    { id, state: 'running' },
    { ...report, seenAt: () => 'now()' },
  );
  return affected === 1;
}
