import { badSetting, type Environment } from './settings';

/** The address at which the outside world reaches this service, without a slash at the end. */
export function readPublicUrl(env: Environment = process.env): string | undefined {
  const text = env.VALIDS_PUBLIC_URL?.trim();
  if (!text) return undefined;
  const url = /^https?:\/\//i.test(text) ? URL.parse(text) : null;
  if (!url || url.username || url.password || url.search || url.hash) {
    throw badSetting('VALIDS_PUBLIC_URL', 'an address such as https://keywords.example.org');
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
}
