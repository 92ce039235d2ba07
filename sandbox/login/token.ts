import { isSameSecret } from '../merchant';
import type { Sandbox } from '../sandbox';
import { accessTokenReply, issueRefreshToken, redeemCode, redeemRefreshToken } from './grants';
import { OAuthError } from './oauth-error';

type Form = Record<string, string | undefined>;

/** `/auth/o2/token`. */
export function exchange(sandbox: Sandbox, form: Form, authorization?: string) {
  const grantType = required(form, 'grant_type');
  const { id, secret } = clientCredentials(form, authorization);
  // An app that runs only in a browser has no secret, and proves itself by PKCE alone.
  const isPublic = secret === undefined && grantType === 'authorization_code' && form.code_verifier;
  const { clientId, clientSecret } = sandbox.merchant;
  if (id !== clientId || !(isPublic || isSameSecret(secret ?? '', clientSecret))) {
    throw new OAuthError('invalid_client', 'The client_id or client_secret is wrong.');
  }

  if (grantType === 'authorization_code') {
    const proof = { redirectUri: form.redirect_uri, verifier: form.code_verifier };
    const consent = redeemCode(sandbox, required(form, 'code'), proof);
    const refresh_token = isPublic ? undefined : issueRefreshToken(sandbox, consent);
    return { ...accessTokenReply(sandbox, consent), refresh_token };
  }
  if (grantType === 'refresh_token') {
    const refresh_token = required(form, 'refresh_token');
    const consent = redeemRefreshToken(sandbox, refresh_token);
    return { ...accessTokenReply(sandbox, consent), refresh_token };
  }
  throw new OAuthError('unsupported_grant_type', 'Use authorization_code or refresh_token.');
}

function clientCredentials(form: Form, authorization = '') {
  const basic = /^basic (.+)$/i.exec(authorization)?.[1];
  if (!basic) return { id: form.client_id, secret: form.client_secret };
  const [id, ...secret] = Buffer.from(basic, 'base64').toString().split(':');
  return { id, secret: secret.join(':') };
}

function required(form: Form, name: string) {
  const value = form[name];
  if (!value) throw new OAuthError('invalid_request', `The form has no ${name}.`);
  return value;
}
