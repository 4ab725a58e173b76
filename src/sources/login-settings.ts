import { type Role, ROLES } from '../core/accounts/user';
import { badSetting, type Environment, wholeNumber } from './settings';

export interface OidcSettings {
  issuer: URL;
  clientId: string;
  /** None for a public client. */
  clientSecret?: string;
  /** What the login button calls the provider. */
  label: string;
  /** Given to a user at the first login. */
  role: Role;
}

export interface LoginSettings {
  sessionSeconds: number;
  oidc?: OidcSettings;
}

export function readLoginSettings(env: Environment = process.env): LoginSettings {
  return {
    sessionSeconds: 3600 * wholeNumber('VALIDS_SESSION_HOURS', env.VALIDS_SESSION_HOURS || '12', 1, 24 * 365),
    oidc: readOidc(env),
  };
}

function readOidc(env: Environment): OidcSettings | undefined {
  const setting = (name: string) => env[`VALIDS_OIDC_${name}`]?.trim() || undefined;
  const [address, clientId, clientSecret] = ['ISSUER', 'CLIENT_ID', 'CLIENT_SECRET'].map(setting);
  if (!address && !clientId && !clientSecret) return undefined;
  const issuer = URL.parse(address ?? '');
  const local = issuer?.protocol === 'http:' && ['localhost', '127.0.0.1', '[::1]'].includes(issuer.hostname);
  if (!issuer || (issuer.protocol !== 'https:' && !local)) {
    throw badSetting('VALIDS_OIDC_ISSUER', "the provider's https address (plain http is for localhost only)");
  }
  if (!clientId) throw badSetting('VALIDS_OIDC_CLIENT_ID', 'set when VALIDS_OIDC_ISSUER is');
  const role = ROLES.find((it) => it === (setting('ROLE') ?? 'contributor'));
  if (!role) throw badSetting('VALIDS_OIDC_ROLE', `one of ${ROLES.join(', ')}`);
  return { issuer, clientId, clientSecret, label: setting('LABEL') ?? issuer.host, role };
}
