import { z } from 'zod';
import { SCOPES, type Scope } from '../buyers/tokens';
import { isMerchantUrl } from '../config';
import type { Sandbox } from '../sandbox';
import { OAuthError } from './oauth-error';

type Query = Record<string, string | undefined>;

export interface Challenge {
  value: string;
  method: 'S256' | 'plain';
}

export interface SignInRequest {
  responseType: 'code' | 'token';
  scopes: Scope[];
  challenge?: Challenge;
}

/** Why nothing may be sent to the request's return address, not even an error. */
export function reasonToDistrust({ merchant, config }: Sandbox, query: Query) {
  const { client_id, redirect_uri = '' } = query;
  if (client_id !== merchant.clientId) return 'The client_id is not this sandbox’s.';
  if (redirect_uri.includes('#')) return 'The redirect_uri may not have a fragment.';
  if (isMerchantUrl(config, redirect_uri)) return undefined;
  const origins = config.allowedOrigins.join(', ');
  return `The redirect_uri must be on a registered origin: ${origins}. Add others to SANDBOX_ALLOWED_ORIGINS.`;
}

export function readSignInRequest(query: Query): SignInRequest {
  const responseType = query.response_type;
  if (responseType !== 'code' && responseType !== 'token') {
    throw new OAuthError('unsupported_response_type', 'The response_type must be code or token.');
  }
  const scopes = parseScopes(query.scope ?? '');
  if (!scopes) throw new OAuthError('invalid_scope', `Ask for some of: ${SCOPES.join(' ')}.`);
  return { responseType, scopes, challenge: readChallenge(query) };
}

export function parseScopes(text: string): Scope[] | undefined {
  const names = new Set(text.split(' ').filter(Boolean));
  return z
    .array(z.enum(SCOPES))
    .min(1)
    .safeParse([...names]).data;
}

/** `profile` includes `profile:user_id`. */
export function covers(granted: Scope[], wanted: Scope[]) {
  const held = granted.includes('profile') ? [...granted, 'profile:user_id'] : granted;
  return wanted.every((scope) => held.includes(scope));
}

function readChallenge(query: Query): Challenge | undefined {
  const { code_challenge: value, code_challenge_method: method = 'plain' } = query;
  if (value === undefined && !query.code_challenge_method) return undefined;
  if (method !== 'S256' && method !== 'plain') {
    throw new OAuthError('invalid_request', 'The code_challenge_method must be S256 or plain.');
  }
  if (!value || !/^[\w.~-]{43,128}$/.test(value)) {
    throw new OAuthError('invalid_request', 'A code_challenge is 43 to 128 URL-safe characters.');
  }
  return { value, method };
}
