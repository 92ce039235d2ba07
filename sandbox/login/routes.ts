import { Hono, type Context } from 'hono';
import { cors } from 'hono/cors';
import { z } from 'zod';
import { findGrant } from '../buyers/tokens';
import { readJson } from '../control/requests';
import { serveBundle } from '../pages/assets';
import { ownFormsOnly, readForm, smallBody } from '../pages/forms';
import type { Sandbox } from '../sandbox';
import { secondsLeft } from './grants';
import { OAuthError } from './oauth-error';
import { profile, tokenInfo } from './profile';
import { signIn } from './sign-in';
import { covers, parseScopes } from './sign-in-request';
import { exchange } from './token';

const heldTokenSchema = z.object({ client_id: z.string(), scope: z.string(), token: z.string() });

/** Login with Amazon, on Amazon's paths. Those under `/_login` serve `amazon.Login`. */
export function loginRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();
  for (const path of ['/auth/o2/*', '/user/profile', '/_login/*']) {
    routes.use(path, cors(), smallBody);
  }

  routes.on(['GET', 'POST'], '/ap/oa', ownFormsOnly(sandbox.config), (c) => signIn(sandbox, c));
  routes.post('/auth/o2/token', async (c) => {
    const form = await readForm(c);
    return answer(c, () => exchange(sandbox, form, c.req.header('authorization')));
  });
  routes.get('/auth/o2/tokeninfo', (c) => answer(c, () => tokenInfo(sandbox, c.req)));
  routes.get('/user/profile', (c) => answer(c, () => profile(sandbox, c.req)));

  routes.get('/_login/hand-back.js', serveBundle(new URL('browser/hand-back.ts', import.meta.url)));
  routes.post('/_login/held-token', async (c) => {
    return c.json(reuseToken(sandbox, await readJson(c, heldTokenSchema)));
  });
  return routes;
}

function answer(c: Context, reply: () => object) {
  c.header('Cache-Control', 'no-store');
  try {
    return c.json(reply());
  } catch (error) {
    if (error instanceof OAuthError) return c.json(error.reply, error.status);
    throw error;
  }
}

/** A silent sign-in: the token that the browser holds, if it is alive and allows enough. */
function reuseToken(sandbox: Sandbox, request: z.infer<typeof heldTokenSchema>) {
  const grant = findGrant(sandbox, request.token);
  const wanted = parseScopes(request.scope);
  const isOurs = request.client_id === sandbox.merchant.clientId;
  if (!isOurs || !grant || !wanted || !covers(grant.scopes, wanted)) return {};
  return {
    access_token: request.token,
    token_type: 'bearer',
    expires_in: secondsLeft(sandbox, grant),
    scope: grant.scopes.join(' '),
  };
}
