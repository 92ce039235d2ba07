import { createHmac } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { isSameSecret } from '../merchant';
import { linkTo, renderProblem } from '../pages/layout';
import type { Sandbox } from '../sandbox';

const COOKIE = 'sandbox_console';

/** The link with the control token sets a cookie, then takes the token out of the address bar. */
export function requireConsoleAccess({ controlToken, config }: Sandbox): MiddlewareHandler {
  // Every port of a host is sent its cookies, so this one must not be the token itself.
  const pass = createHmac('sha256', controlToken).update(COOKIE).digest('hex');
  const secure = config.publicUrl.startsWith('https:');

  return async (c, next) => {
    if (isSameSecret(c.req.query('token') ?? '', controlToken)) {
      setCookie(c, COOKIE, pass, { httpOnly: true, sameSite: 'Lax', secure });
      return c.redirect(linkTo(c, c.req.path), 303);
    }
    if (isSameSecret(getCookie(c, COOKIE) ?? '', pass)) return next();
    const explanation = 'Open the link that was printed at start-up. It holds the control token.';
    return renderProblem(c, 'The console is locked', explanation, 401);
  };
}
