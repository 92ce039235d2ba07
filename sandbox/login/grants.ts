import { createHash, randomBytes } from 'node:crypto';
import type { Buyer } from '../buyers/buyers';
import { issueAccessToken, type Grant, type Scope } from '../buyers/tokens';
import { HOUR, MINUTE, SECOND } from '../clock';
import { isSameSecret } from '../merchant';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import { defineTimer } from '../timers';
import { OAuthError } from './oauth-error';
import type { Challenge } from './sign-in-request';

/** What a buyer has allowed the shop. */
interface Consent {
  buyer: Buyer;
  scopes: Scope[];
}

interface CodeTerms extends Consent {
  /** A code handed to a popup's opener has none. */
  redirectUri?: string;
  challenge?: Challenge;
}

const CODE_LIFETIME = 5 * MINUTE;
const MAX_REFRESH_TOKENS = 50_000;

// Both are kept under the hash of the secret.
const codes = new Table<CodeTerms & { id: string }>('login_codes');
const refreshTokens = new Table<Consent & { id: string }>('refresh_tokens');
const codeExpiry = defineTimer('expire-login-code', (sandbox, id) => codes.delete(sandbox, id));

export function accessTokenReply(sandbox: Sandbox, { buyer, scopes }: Consent) {
  const access_token = issueAccessToken(sandbox, buyer, scopes);
  return { access_token, token_type: 'bearer', expires_in: HOUR / SECOND };
}

export function secondsLeft(sandbox: Sandbox, grant: Grant) {
  return Math.floor((grant.expiresAt - sandbox.clock.now()) / SECOND);
}

export function issueCode(sandbox: Sandbox, terms: CodeTerms) {
  const code = randomBytes(18).toString('base64url');
  const { id } = codes.save(sandbox, { ...terms, id: sha256(code) });
  codeExpiry.set(sandbox, id, sandbox.clock.now() + CODE_LIFETIME);
  return code;
}

/** Any attempt uses the code up, so that nobody can keep guessing at its verifier. */
export function redeemCode(
  sandbox: Sandbox,
  code: string,
  proof: { redirectUri?: string; verifier?: string },
): Consent {
  const terms = codes.find(sandbox, sha256(code));
  if (!terms) throw new OAuthError('invalid_grant', 'The code is unknown, used or expired.');
  codes.delete(sandbox, terms.id);

  if (terms.redirectUri && terms.redirectUri !== proof.redirectUri) {
    throw new OAuthError('invalid_grant', 'The redirect_uri is not the one used to sign in.');
  }
  if (!meetsChallenge(terms.challenge, proof.verifier)) {
    throw new OAuthError('invalid_grant', 'The code_verifier does not match the code_challenge.');
  }
  return { buyer: terms.buyer, scopes: terms.scopes };
}

export function issueRefreshToken(sandbox: Sandbox, consent: Consent) {
  const token = `Atzr|${randomBytes(270).toString('base64url')}`;
  refreshTokens.save(sandbox, { ...consent, id: sha256(token) });
  refreshTokens.trim(sandbox, MAX_REFRESH_TOKENS);
  return token;
}

export function redeemRefreshToken(sandbox: Sandbox, token: string): Consent {
  const consent = refreshTokens.find(sandbox, sha256(token));
  if (!consent) throw new OAuthError('invalid_grant', 'The refresh_token is unknown.');
  return consent;
}

function meetsChallenge(challenge?: Challenge, verifier?: string) {
  if (!challenge || !verifier) return !challenge && !verifier;
  return isSameSecret(challenge.method === 'S256' ? sha256(verifier) : verifier, challenge.value);
}

function sha256(text: string) {
  return createHash('sha256').update(text).digest('base64url');
}
