import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { html } from 'hono/html';
import { testBuyer, testBuyers, type Buyer } from '../../buyers/buyers';
import { findCard } from '../../buyers/cards';
import type { SellerDetails } from '../../payments/records';
import { identifyBrowser } from '../../pages/browser-identity';
import { buyerPicker, cardChooser } from '../../pages/buyer-choices';
import { linkTo, renderPage } from '../../pages/layout';
import type { Sandbox } from '../../sandbox';
import { ApiError } from '../errors';

/** Who last signed in from this browser, until the shop calls `signout()`. */
const SIGNED_IN = 'sandbox_buyer';

export function signInPage(sandbox: Sandbox, c: Context, purpose: string, signedOut = false) {
  if (signedOut) signOut(c);
  const buyers = testBuyers(sandbox.config.region, identifyBrowser(c));
  const last = buyers.find(({ key }) => !signedOut && key === getCookie(c, SIGNED_IN));
  const body = html`<h1>Sign in</h1>
    <p class="muted">${purpose}</p>
    <form method="post" class="stack">
      ${buyerPicker(buyers, last?.key)} ${actions('Sign in')}
    </form>`;
  return renderPage(c, { title: 'Sign in', body });
}

export function signInAs(sandbox: Sandbox, c: Context, key: string | undefined): Buyer {
  const buyer = testBuyer(sandbox.config.region, identifyBrowser(c), key);
  setCookie(c, SIGNED_IN, buyer.key, { httpOnly: true, sameSite: 'Lax' });
  return buyer;
}

export function signOut(c: Context): void {
  deleteCookie(c, SIGNED_IN);
}

export function actions(proceed?: string) {
  return html`<div class="actions">
    ${proceed && html`<button class="primary" name="action" value="pay">${proceed}</button>`}
    <button name="action" value="cancel" formnovalidate>Cancel and return to the shop</button>
  </div>`;
}

export function alert(message: string | null | undefined) {
  return message && html`<p class="notice bad" role="alert" tabindex="-1">${message}</p>`;
}

export function cards(selected: string | null | undefined) {
  return html`<div class="cards">${cardChooser(selected ?? undefined)}</div>`;
}

export function requireCard(tail: string | undefined): string {
  if (tail && findCard(tail)) return tail;
  throw new ApiError('InvalidParameterValue', 'Choose one of the test cards.');
}

export function describeFrequency(frequency: SellerDetails['frequency'] | null): string {
  if (!frequency || frequency.unit === 'Variable') return 'At varying intervals';
  const unit = frequency.unit.toLowerCase();
  return Number(frequency.value) === 1 ? `Every ${unit}` : `Every ${frequency.value} ${unit}s`;
}

export function sessionIdOf(c: Context): string {
  return c.req.query('amazonCheckoutSessionId') ?? '';
}

export function goToPage(c: Context, page: string, sessionId: string) {
  return c.redirect(linkTo(c, `/checkout/${page}?amazonCheckoutSessionId=${sessionId}`), 303);
}
