import { isEmail } from 'class-validator';
import { readPublicUrl } from '../../sources/public-url';
import { badSetting, type Environment, wholeNumber } from '../../sources/settings';

export const ALLOW_PRIVATE = 'VALIDS_WEBHOOKS_ALLOW_PRIVATE';

/** Checked when the server starts. */
export class DeliverySettings {
  readonly allowPrivate: boolean;
  readonly timeoutSeconds: number;
  readonly mostAttempts: number;
  /** Without it there is no e-mail. */
  readonly smtp?: { url: string; from: string };
  readonly publicUrl?: string;

  constructor(env: Environment) {
    const allowPrivate = env[ALLOW_PRIVATE]?.trim().toLowerCase() || 'false';
    if (allowPrivate !== 'true' && allowPrivate !== 'false') throw badSetting(ALLOW_PRIVATE, 'true or false');
    this.allowPrivate = allowPrivate === 'true';
    this.timeoutSeconds = wholeNumber('VALIDS_DELIVERY_TIMEOUT', env.VALIDS_DELIVERY_TIMEOUT || '10', 1, 300);
    this.mostAttempts = wholeNumber('VALIDS_DELIVERY_ATTEMPTS', env.VALIDS_DELIVERY_ATTEMPTS || '84', 1, 10_000);
    this.smtp = readSmtp(env);
    this.publicUrl = readPublicUrl(env);
  }
}

function readSmtp(env: Environment): DeliverySettings['smtp'] {
  const url = env.VALIDS_SMTP_URL?.trim();
  if (!url) return undefined;
  // The value may hold a password, so the message does not repeat it.
  if (!/^smtps?:\/\//.test(url) || !URL.parse(url)?.hostname) {
    throw badSetting('VALIDS_SMTP_URL', 'a URL such as smtp://user:password@mail.example.org:587');
  }
  const from = env.VALIDS_MAIL_FROM?.trim() ?? '';
  if (!isEmail(from, { allow_display_name: true, require_tld: false })) {
    throw badSetting('VALIDS_MAIL_FROM', 'an address such as keywords@example.org when VALIDS_SMTP_URL is set');
  }
  return { url, from };
}
