import type { Policy } from '../core/governance/workflow';
import { readSeed } from './seeds';
import { badSetting, type Environment, wholeNumber } from './settings';

const UNIT_MS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** An empty variable counts as unset. */
export function readPolicy(env: Environment = process.env): Policy {
  const selfApproval = env.VALIDS_SELF_APPROVAL?.trim().toLowerCase() || 'false';
  if (!/^(true|false|1|0)$/.test(selfApproval)) {
    throw badSetting('VALIDS_SELF_APPROVAL', `true or false, not "${env.VALIDS_SELF_APPROVAL}"`);
  }
  const period = env.VALIDS_COMMENT_PERIOD?.trim() || '0';
  const [, count, unit] = /^(\d{1,4}) ?([smhd])$/.exec(period === '0' ? '0s' : period) ?? [];
  if (!unit) throw badSetting('VALIDS_COMMENT_PERIOD', `a time such as 14d, 12h, 30m or 0, not "${period}"`);
  return {
    ...readSeed<Pick<Policy, 'needDefinition'>>('governance.json'),
    approvals: wholeNumber('VALIDS_APPROVALS', env.VALIDS_APPROVALS || '1', 1, 20),
    commentPeriodMs: Number(count) * UNIT_MS[unit as keyof typeof UNIT_MS],
    selfApproval: selfApproval === 'true' || selfApproval === '1',
  };
}
