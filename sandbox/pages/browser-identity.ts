import { randomBytes } from 'node:crypto';
import type { Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';

const cookieName = 'sandbox_browser';
const oneYear = 365 * 24 * 60 * 60;

/**
 * Names the visitor's browser, which owns its own copies of the test buyers.
 * Call it once a request, and on top-level pages only: an iframe is not sent the cookie.
 */
export function identifyBrowser(c: Context) {
  const known = getCookie(c, cookieName);
  if (known && /^[0-9a-f]{32}$/.test(known)) return known;

  const id = randomBytes(16).toString('hex');
  setCookie(c, cookieName, id, { httpOnly: true, sameSite: 'Lax', maxAge: oneYear });
  return id;
}
