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

/** Opens Amazon's login in a popup. If the browser blocks it, `onBlocked` is called instead. */
export function logInByPopup(
  login: AmazonLogin,
  scope: string,
  { onResult, onBlocked }: { onResult: (result: LoginResult) => void; onBlocked: () => void },
): void {
  let blocked = false;
  function noteBlocked() {
    if (!blocked) queueMicrotask(onBlocked);
    blocked = true;
  }

  // Amazon does not document how `authorize` reports a blocked popup, so watch `window.open` too.
  const open = window.open.bind(window);
  window.open = (...parameters) => {
    const popup = open(...parameters);
    if (!popup) noteBlocked();
    return popup;
  };
  try {
    login.authorize({ scope, popup: true }, (response) => {
      if (response.error === 'popup_blocked') noteBlocked();
      if (!blocked) onResult(toResult(response));
    });
  } finally {
    window.open = open;
  }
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
