import { holdToken } from './held-token';
import { sandboxOrigin, sandboxUrl, toQuery } from './sandbox';

export interface SignInRequest {
  client_id: string;
  scope: string;
  response_type: 'token' | 'code';
  state?: string;
  code_challenge?: string;
}

export interface SignInResult {
  access_token?: string;
  token_type?: string;
  expires_in?: number;
  scope?: string;
  code?: string;
  state?: string;
  error?: string;
  error_description?: string;
}

let stopListening = new AbortController();

/** Never settles if the buyer closes the window, or if a later sign-in takes the window over. */
export async function signInByPopup(request: SignInRequest): Promise<SignInResult> {
  const query = toQuery({
    ...request,
    redirect_uri: location.origin,
    response_mode: 'web_message',
  });
  const popup = window.open(sandboxUrl('/ap/oa', query), 'amazonLogin', 'width=560,height=840');
  if (!popup) {
    return { error: 'popup_blocked', error_description: 'The browser blocked the sign-in window.' };
  }

  const result = await resultFrom(popup);
  popup.close();
  if (result.access_token) holdToken(result.access_token, result.expires_in ?? 0);
  return result;
}

export function signInByRedirect(request: SignInRequest, returnUrl: string) {
  const query = toQuery({ ...request, redirect_uri: new URL(returnUrl, location.href) });
  location.assign(sandboxUrl('/ap/oa', query));
}

function resultFrom(popup: Window) {
  stopListening.abort();
  stopListening = new AbortController();
  return new Promise<SignInResult>((resolve) => {
    function onMessage({ source, origin, data }: MessageEvent<{ signIn?: SignInResult } | null>) {
      if (source === popup && origin === sandboxOrigin && data?.signIn) resolve(data.signIn);
    }
    window.addEventListener('message', onMessage, { signal: stopListening.signal });
  });
}
