import { Injectable } from '@nestjs/common';
import { type Actor, mayActAs } from '../../core/accounts/user';
import { ValidsError } from '../../core/errors';
import { line, prose } from '../../core/governance/fields';
import { releaseNotes } from '../../core/governance/notes';
import { obstacleTo, releaseOf } from '../../core/governance/publish';
import { freeReleaseName } from '../../core/importing/identity';
import { describeRelease } from '../../core/reading/describe';
import { Reader } from '../../core/reading/reader';
import { DRAFT } from '../../core/vocabulary/release';
import { recordAudit } from '../../store/audit-log';
import { draftOf } from '../../store/draft';
import { Store } from '../../store/store';
import { Examiner } from './examiner';
import type { DraftDto, PublishedDto } from './proposal.dto';
import type { PublishDto } from './requests.dto';
import { record } from './rows';
import { Views } from './views.service';

@Injectable()
export class Publishing {
  constructor(
    private readonly store: Store,
    private readonly examiner: Examiner,
    private readonly views: Views,
  ) {}

  async preview(viewer: Actor | null): Promise<DraftDto> {
    const { manager, archive } = await this.examiner.source();
    const draft = await draftOf(manager, archive);
    const obstacle = obstacleTo(draft)?.message ?? null;
    return {
      release: archive.release().name,
      suggestedName: freeReleaseName(archive, `local-${new Date().toISOString().slice(0, 10)}`),
      notes: releaseNotes(draft),
      counts: new Reader({ archive }).changes(DRAFT, { limit: 0 }).counts,
      proposals: [...draft.included.keys()].map((row) => this.views.summary(row, false, viewer)),
      held: [...draft.held.keys()].map((row) => this.views.summary(row, true, viewer)),
      obstacle,
      mayPublish: obstacle === null && viewer !== null && mayActAs(viewer.role, 'curator'),
    };
  }

  publish(actor: Actor, body: PublishDto): Promise<PublishedDto> {
    const [name, preface] = [line(body.name, 'name'), prose(body.notes ?? '', 'notes')];
    return this.store.write(async (tx) => {
      const draft = await draftOf(tx.manager, tx.archive);
      const release = releaseOf(draft, name, preface);
      const rows = [...draft.included.keys()];
      const proposals = rows.map(({ id }) => id);
      if (body.proposals && body.proposals.toSorted().join() !== proposals.toSorted().join()) {
        const message = 'The draft has changed since you looked at it. Look at it again, and then publish.';
        throw new ValidsError('conflict', message, { field: 'proposals' });
      }
      await tx.save(tx.archive.with([...tx.archive.releases, release]));
      for (const row of rows) {
        Object.assign(row, { state: 'published', release: name });
        await record(tx.manager, row, actor, { kind: 'publish', details: { release: name } });
      }
      await recordAudit(tx.manager, { actor, action: 'release.publish', subject: name, details: { proposals } });
      return { ...describeRelease(tx.archive, release), proposals };
    });
  }
}
