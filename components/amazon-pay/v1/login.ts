import { clearTokenCookie } from './token-cookie';
import {
  loadWidgetsJs,
  type AmazonLogin,
  type AuthorizeResponse,
  type WidgetsConfig,
} from './widgets-js';

/**
 * The server must check the token with Amazon before it trusts it. `error` is OAuth's name for
 * what went wrong: `access_denied` if the buyer said no.
 */
export type LoginResult = { ok: true; accessToken: string } | { ok: false; error: string };

/** Opens Amazon's login in a popup. False if the browser blocked it; no result follows then. */
export function logInByPopup(
  login: AmazonLogin,
  scope: string,
  onResult: (result: LoginResult) => void,
): boolean {
  // `authorize` has no documented way to say that it was blocked, so watch its `window.open`.
  const { open } = window;
  let blocked = false;
  window.open = (...parameters) => {
    const popup = open.apply(window, parameters);
    blocked = !popup;
    return popup;
  };

  try {
    login.authorize({ scope, popup: true }, (response) => {
      if (!blocked) onResult(toResult(response));
    });
  } catch (error) {
    if (!blocked) throw error;
  } finally {
    window.open = open;
  }
  return !blocked;
}

/** A token for a buyer whom Amazon already knows here, with no prompt. Null: show the button. */
export async function requestSilentToken(
  config: WidgetsConfig,
  scope: string,
): Promise<string | null> {
  const { login } = await loadWidgetsJs(config);
  return new Promise((resolve) => {
    login.authorize({ scope, interactive: 'never' }, (response) =>
      resolve(response.access_token ?? null),
    );
  });
}

/** Forgets the buyer's token, so that the next login asks who they are. */
export async function logOut(config: WidgetsConfig): Promise<void> {
  clearTokenCookie();
  const { login } = await loadWidgetsJs(config);
  login.logout();
}

function toResult({ access_token, error = 'unknown_error' }: AuthorizeResponse): LoginResult {
  return access_token ? { ok: true, accessToken: access_token } : { ok: false, error };
}
