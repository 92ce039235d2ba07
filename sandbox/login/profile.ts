import type { HonoRequest } from 'hono';
import { homeAddress } from '../buyers/buyers';
import { findGrant } from '../buyers/tokens';
import { SECOND } from '../clock';
import type { Sandbox } from '../sandbox';
import { secondsLeft } from './grants';
import { OAuthError } from './oauth-error';

/** `/auth/o2/tokeninfo`. */
export function tokenInfo(sandbox: Sandbox, request: HonoRequest) {
  const grant = presentedGrant(sandbox, request);
  const { clientId } = sandbox.merchant;
  return {
    aud: clientId,
    user_id: grant.buyer.id,
    iss: 'https://www.amazon.com',
    app_id: clientId.replace('-oa2-client', ''),
    iat: Math.floor(grant.issuedAt / SECOND),
    // Not a time, as its name suggests, but the seconds that remain.
    exp: secondsLeft(sandbox, grant),
  };
}

/** `/user/profile`: as much as the token's scopes allow. */
export function profile(sandbox: Sandbox, request: HonoRequest) {
  const { buyer, scopes } = presentedGrant(sandbox, request);
  if (scopes.every((scope) => scope.startsWith('payments:'))) {
    throw new OAuthError('insufficient_scope', 'The token has no profile scope.');
  }
  return {
    user_id: buyer.id,
    ...(scopes.includes('profile') && { name: buyer.name, email: buyer.email }),
    ...(scopes.includes('postal_code') && { postal_code: homeAddress(buyer).postalCode }),
  };
}

function presentedGrant(sandbox: Sandbox, request: HonoRequest) {
  const bearer = /^bearer (.+)$/i.exec(request.header('authorization') ?? '')?.[1];
  const token = bearer ?? request.header('x-amz-access-token') ?? request.query('access_token');
  if (!token) throw new OAuthError('invalid_request', 'The request has no access token.');
  const grant = findGrant(sandbox, token);
  if (!grant) throw new OAuthError('invalid_token', 'The access token is unknown or expired.');
  return grant;
}
