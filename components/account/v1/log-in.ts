// The browser's side of next-auth. Its own client would need the shop's address at build time.

/** Opens a session with a token from Widgets.js. False if the shop does not accept the token. */
export async function logInWithToken(accessToken: string): Promise<boolean> {
  return (await post('callback/amazon-token', { accessToken })) !== null;
}

/** Leaves for Amazon's login page, to come back to `next`. False if that could not be started. */
export async function startCodeGrant(next: string): Promise<boolean> {
  const url = await post('signin/amazon', { callbackUrl: next });
  if (url) location.assign(url);
  return url !== null;
}

/** Gives the address that next-auth would send the browser to, or null if it refused. */
async function post(action: string, fields: Record<string, string>): Promise<string | null> {
  try {
    const { csrfToken } = (await (await fetch('/api/auth/csrf')).json()) as { csrfToken: string };
    const body = new URLSearchParams({ ...fields, csrfToken, json: 'true' });
    const response = await fetch(`/api/auth/${action}`, { method: 'POST', body });
    if (!response.ok) return null;
    // Both replies are next-auth's own, and of a fixed shape.
    const { url } = (await response.json()) as { url: string };
    return new URL(url).searchParams.has('csrf') ? null : url;
  } catch {
    return null;
  }
}
