import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Configuration } from 'openid-client' with { 'resolution-mode': 'import' };
import { messageOf, ValidsError } from '../../core/errors';
import type { OidcSettings } from '../../sources/login-settings';
import { type OidcIdentity, userOfIdentity } from '../../store/accounts/oidc-users';
import { newSecret } from '../../store/accounts/secrets';
import { Store } from '../../store/store';
import { baseUrl } from '../http/base-url';
import { API } from '../http/openapi';
import { oidcCookie } from './browser';
import { unauthenticated } from './gate';
import { Logins } from './logins';

const LOGIN_SECONDS = 600;
const PROVIDER_TIMEOUT_SECONDS = 10;

const library = () => import('openid-client');
const callbackUrl = (request: FastifyRequest) => `${baseUrl(request)}/${API}/session/oidc/callback`;

/** The authorization code flow with PKCE. A login under way is kept in its browser, so any replica can finish it. */
@Injectable()
export class Oidc {
  private configuration?: Configuration;

  constructor(
    private readonly store: Store,
    private readonly logins: Logins,
  ) {}

  /** Returns where to send the browser. */
  async begin(reply: FastifyReply, next = '/'): Promise<{ url: string }> {
    const [client, configuration] = await Promise.all([library(), this.discover()]);
    const [state, nonce, verifier] = [newSecret(), newSecret(), newSecret()];
    oidcCookie.set(reply, new URLSearchParams({ state, nonce, verifier, next }).toString(), LOGIN_SECONDS);
    const url = client.buildAuthorizationUrl(configuration, {
      redirect_uri: callbackUrl(reply.request),
      scope: 'openid profile email',
      state,
      nonce,
      code_challenge: await client.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    });
    return { url: url.href };
  }

  async finish(reply: FastifyReply): Promise<{ url: string }> {
    const { request } = reply;
    const configuration = await this.discover();
    const begun = new URLSearchParams(oidcCookie.read(request));
    oidcCookie.clear(reply);
    if (!begun.has('state')) {
      throw unauthenticated(reply, 'This login took too long or began in another browser. Log in again.');
    }
    const identity = await identify(configuration, request, begun).catch((error: unknown) => {
      throw unauthenticated(reply, `The login at ${this.settings.label} failed: ${causeOf(error)}. Log in again.`);
    });
    await this.logins.open(await userOfIdentity(this.store, identity, this.settings.role), 'oidc', reply);
    // Whatever `next` holds, it stays a path on this service.
    return { url: new URL(`${baseUrl(request)}/${(begun.get('next') ?? '').replace(/^[/\\]+/, '')}`).href };
  }

  private get settings(): OidcSettings {
    const { oidc } = this.logins.settings;
    if (oidc) return oidc;
    throw new ValidsError('not-found', 'This service has no OpenID Connect provider; VALIDS_OIDC_ISSUER names one.');
  }

  /** At the first login rather than at start, so that a provider that is down stops nothing else. */
  private async discover(): Promise<Configuration> {
    const { issuer, clientId, clientSecret, label } = this.settings;
    if (this.configuration) return this.configuration;
    const client = await library();
    const options = {
      timeout: PROVIDER_TIMEOUT_SECONDS,
      execute: issuer.protocol === 'http:' ? [client.allowInsecureRequests] : [],
    };
    const authenticate: ReturnType<typeof client.None> = (server, ...rest) => {
      const basic = server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true;
      const withSecret = basic ? client.ClientSecretBasic : client.ClientSecretPost;
      return (clientSecret ? withSecret(clientSecret) : client.None())(server, ...rest);
    };
    try {
      return (this.configuration = await client.discovery(issuer, clientId, undefined, authenticate, options));
    } catch (error) {
      throw new ValidsError('unavailable', `Cannot use the login provider ${label}: ${causeOf(error)}.`);
    }
  }
}

async function identify(config: Configuration, request: FastifyRequest, begun: URLSearchParams): Promise<OidcIdentity> {
  const client = await library();
  const answer = new URL(callbackUrl(request) + request.url.replace(/^[^?]*/, ''));
  const tokens = await client.authorizationCodeGrant(config, answer, {
    expectedState: begun.get('state') ?? '',
    expectedNonce: begun.get('nonce') ?? '',
    pkceCodeVerifier: begun.get('verifier') ?? '',
    idTokenExpected: true,
  });
  const claims = tokens.claims()!;
  // Many providers keep names out of the ID token. A name is only a nicety, so a failure to get one is none.
  const more = claims.preferred_username
    ? {}
    : await client.fetchUserInfo(config, tokens.access_token, claims.sub).catch(() => ({}));
  const { preferred_username, name, email }: Record<string, unknown> = { ...claims, ...more };
  const names = [preferred_username, name, email].filter((it) => typeof it === 'string');
  // Proposals show their authors to everyone, so a name is never a whole e-mail address.
  return { issuer: claims.iss, subject: claims.sub, names: names.map((it) => it.replace(/@.*/, '')) };
}

function causeOf(thrown: unknown): string {
  const { error_description, error, cause } = thrown as { error_description?: string; error?: string; cause?: unknown };
  return error_description ?? error ?? messageOf(cause instanceof Error ? cause : thrown);
}
