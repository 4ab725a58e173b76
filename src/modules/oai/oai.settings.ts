import { badSetting, type Environment } from '../../sources/settings';

/** OAI-PMH demands an address. Until one is set, harvesters get one that can reach nobody. */
export function readAdminEmail(env: Environment = process.env): string {
  const address = env.VALIDS_ADMIN_EMAIL?.trim() || 'admin@example.invalid';
  if (/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(address)) return address;
  throw badSetting('VALIDS_ADMIN_EMAIL', `an address such as keywords@example.org, not "${address}"`);
}
