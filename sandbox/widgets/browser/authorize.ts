import { heldToken } from './held-token';
import { isAskingRightService } from './login-service';
import { askSandbox, toQuery } from './sandbox';
import { signInByPopup, signInByRedirect, type SignInRequest, type SignInResult } from './sign-in';

export interface AuthorizeOptions {
  scope?: string | string[];
  state?: string;
  popup?: boolean;
  pkce?: boolean;
  response_type?: 'token' | 'code';
  interactive?: 'auto' | 'always' | 'never';
}

/** What follows a sign-in: a function to call, or an address to go to. */
export type Next = string | ((result: SignInResult) => void);

export const verifierKey = 'amazon_Login_codeVerifier';

let onGrant: (() => void) | undefined;

/** Lets a button learn the end of the sign-in that the shop's own code starts on its click. */
export function afterNextGrant(listener?: () => void) {
  onGrant = listener;
}

export function authorize(clientId: string, options: AuthorizeOptions, next?: Next) {
  const { interactive = 'auto', popup = true } = options;
  if (!['auto', 'always', 'never'].includes(interactive)) {
    throw new Error('options.interactive must be auto, always or never.');
  }
  const request = signInRequest(clientId, options);
  const outcome =
    popup || interactive === 'never'
      ? obtainGrant(request, interactive)
      : leaveToSignIn(request, next);

  const listener = onGrant;
  onGrant = undefined;
  void outcome.then((result) => result.access_token && listener?.());

  const authorizeRequest = {
    status: 'pending',
    onComplete(then: Next) {
      void outcome.then((result) => {
        if (typeof then === 'string') goTo(then, result);
        else then(Object.assign(authorizeRequest, result, { status: 'complete' }));
      });
    },
  };
  if (next) authorizeRequest.onComplete(next);
  return authorizeRequest;
}

function signInRequest(clientId: string, options: AuthorizeOptions): SignInRequest {
  const scope = [options.scope ?? []].flat().join(' ');
  if (!scope) throw new Error('options.scope is missing.');
  return {
    client_id: clientId,
    scope,
    state: options.state,
    response_type: options.pkce ? 'code' : (options.response_type ?? 'token'),
    code_challenge: options.pkce ? newVerifier() : undefined,
  };
}

/** A plain challenge: hashing is asynchronous, and the popup has to open within the click. */
function newVerifier() {
  const bytes = crypto.getRandomValues(new Uint8Array(32));
  const verifier = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  sessionStorage.setItem(verifierKey, verifier);
  return verifier;
}

async function obtainGrant(request: SignInRequest, interactive: string): Promise<SignInResult> {
  const token = interactive !== 'always' && request.response_type === 'token' && heldToken();
  if (token && isAskingRightService()) {
    const held = await askSandbox<SignInResult>('/_login/held-token', { ...request, token });
    if (!held.failure && held.access_token) return { ...held, state: request.state };
  }
  if (interactive !== 'never') return signInByPopup(request);
  return {
    error: 'invalid_grant',
    error_description: isAskingRightService()
      ? 'The buyer is not signed in, or has not allowed this scope.'
      : 'Another service was asked. Call setSandboxMode and setRegion first.',
    state: request.state,
  };
}

/** The result goes to the return address, so this page never sees one. */
function leaveToSignIn(request: SignInRequest, next?: Next) {
  if (typeof next !== 'string') throw new Error('With popup: false, next must be a URL.');
  signInByRedirect(request, next);
  return new Promise<never>(() => {});
}

function goTo(address: string, result: SignInResult) {
  const url = new URL(address, location.href);
  for (const [name, value] of toQuery(result)) url.searchParams.set(name, value);
  location.assign(url);
}
