import { Injectable } from '@nestjs/common';
import type { Actor } from '../../core/accounts/user';
import { ValidsError } from '../../core/errors';
import { line, prose } from '../../core/governance/fields';
import { describeRelease } from '../../core/reading/describe';
import { recordAudit } from '../../store/audit-log';
import { saveStep } from '../../store/proposals/save';
import { Store } from '../../store/store';
import { areSmallProposals } from '../../workers/planner';
import { Workers } from '../../workers/workers';
import type { PublishedDto } from './proposal.dto';
import type { PublishDto } from './requests.dto';

@Injectable()
export class PublishingService {
  constructor(
    private readonly store: Store,
    private readonly workers: Workers,
  ) {}

  publish(actor: Actor, body: PublishDto): Promise<PublishedDto> {
    const [name, preface] = [line(body.name, 'name'), prose(body.notes ?? '', 'notes')];
    return this.store.write(async (tx) => {
      const options = { small: areSmallProposals(this.store.approved.length), urgent: true };
      const { archive, steps } = await this.workers.run('publish', { name, preface }, options);
      const proposals = steps.map(({ id }) => id);
      if (body.proposals && body.proposals.toSorted().join() !== proposals.toSorted().join()) {
        const message = 'The draft has changed since you looked at it. Look at it again, and then publish.';
        throw new ValidsError('conflict', message, { field: 'proposals' });
      }
      await tx.save(archive);
      for (const step of steps) await saveStep(tx, actor, step);
      await recordAudit(tx.manager, { actor, action: 'release.publish', subject: name, details: { proposals } });
      return { ...describeRelease(archive, archive.release()), proposals };
    });
  }
}
