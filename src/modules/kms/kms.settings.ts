import { badSetting, type Environment } from '../../sources/settings';

const NAME = 'VALIDS_KMS_VERSION_FALLBACK';

/** Whether a version number that no release has is answered from the current release instead of with 404. */
export function readVersionFallback(env: Environment = process.env): boolean {
  const value = env[NAME]?.trim().toLowerCase() || 'false';
  if (!/^(true|false|1|0)$/.test(value)) throw badSetting(NAME, `true or false, not "${env[NAME]}"`);
  return value === 'true' || value === '1';
}
