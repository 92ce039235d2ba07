import type { Context } from 'hono';
import { html } from 'hono/html';
import type { Buyer } from '../buyers/buyers';
import type { Scope } from '../buyers/tokens';
import { buyerPicker } from '../pages/buyer-choices';
import { renderPage } from '../pages/layout';

const SHARED: Record<Scope, string> = {
  profile: 'your name and e-mail address',
  'profile:user_id': 'your account id',
  postal_code: 'your postal code',
  'payments:widget': 'your choice of address and card',
  'payments:shipping_address': 'your full delivery address',
  'payments:billing_address': 'your billing address',
};

/** Sign-in and consent on one screen. The form posts to the page's own address. */
export function signInPage(c: Context, shop: string, scopes: Scope[], buyers: Buyer[]) {
  const shared = new Intl.ListFormat('en-GB').format(scopes.map((scope) => SHARED[scope]));
  const body = html`<h1>Sign in as a test buyer</h1>
    <p class="muted">Allow <strong>${shop}</strong> to see ${shared}?</p>
    <form method="post" class="stack">
      ${buyerPicker(buyers)}
      <div class="actions">
        <button class="primary" name="decision" value="allow">Allow</button>
        <button name="decision" value="cancel">Cancel</button>
      </div>
    </form>`;
  return renderPage(c, { title: 'Sign in', body });
}

/** The last page of a popup. Its script hands the result to the shop, which closes the window. */
export function handBackPage(c: Context, origin: string, result: object) {
  const body = html`<h1>Back to the shop</h1>
    <p data-origin="${origin}" data-result="${JSON.stringify(result)}">
      You can close this window.
    </p>`;
  return renderPage(c, { title: 'Back to the shop', body, script: '/_login/hand-back.js' });
}
