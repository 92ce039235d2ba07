import type { Context } from 'hono';
import { readForm } from '../../pages/forms';
import type { Sandbox } from '../../sandbox';
import { readButton, signedConfig } from '../button';
import { readSignInPayload, signIn } from '../sign-in';
import { signInAs, signInPage } from './parts';

/** Amazon Sign-in, which shares the buyer's details and starts no checkout. */
export async function amazonSignIn(sandbox: Sandbox, c: Context) {
  const button = readButton(sandbox, c.req.query('button') ?? '');
  const payload = readSignInPayload(sandbox, signedConfig(button, 'signInConfig'));
  if (c.req.method !== 'POST') {
    const shared = ['buyerId', ...payload.signInScopes].join(', ');
    const purpose = `${new URL(button.origin).host} will be given: ${shared}.`;
    return signInPage(sandbox, c, purpose, button.signedOut);
  }

  const form = await readForm(c);
  if (form.action === 'cancel') return c.redirect(payload.signInCancelUrl ?? button.origin, 303);
  return c.redirect(signIn(sandbox, payload, signInAs(sandbox, c, form.buyer)).returnUrl, 303);
}
