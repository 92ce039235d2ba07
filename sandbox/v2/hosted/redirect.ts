import type { Context } from 'hono';
import { html } from 'hono/html';
import type { Address } from '../../buyers/address';
import type { Buyer } from '../../buyers/buyers';
import { describeMoney } from '../../money';
import { addressAt, addressChooser, describeAddress } from '../../pages/buyer-choices';
import { readForm } from '../../pages/forms';
import { renderPage } from '../../pages/layout';
import type { Sandbox } from '../../sandbox';
import { productType, readButton, signedConfig } from '../button';
import { parse } from '../parse';
import {
  approve,
  cancelAsBuyer,
  chooseForSession,
  choosesAddress,
  isProcessOrder,
  returnUrl,
  startCheckout,
} from '../sessions/buyer-steps';
import { deliversTo } from '../sessions/restrictions';
import {
  requireSession,
  requireUnapproved,
  sessions,
  wrongStatus,
  type Session,
} from '../sessions/sessions';
import {
  actions,
  alert,
  cards,
  describeFrequency,
  goToPage,
  requireCard,
  sessionIdOf,
  signInAs,
  signInPage,
  signOut,
} from './parts';

// The pages of the redirect checkout, in the order that a buyer meets them.

/** A form posted from the shop brings no cookie, so the buyer is asked on the next page. */
export async function start(sandbox: Sandbox, c: Context) {
  const button = readButton(sandbox, (await readForm(c)).button ?? '');
  const signed = signedConfig(button, 'createCheckoutSessionConfig');
  const { id } = startCheckout(sandbox, signed, parse(productType, button.productType));
  sessions.update(sandbox, id, { estimate: button.estimatedOrderAmount });
  if (button.signedOut) signOut(c);
  return goToPage(c, 'buyer', id);
}

export async function pickBuyer(sandbox: Sandbox, c: Context) {
  const form = await readForm(c);
  const session = requireRedirectSession(sandbox, c);
  if (c.req.method !== 'POST') return signInPage(sandbox, c, `To pay ${shopName(session)}.`);
  if (form.action === 'cancel') return leave(c, cancelAsBuyer(sandbox, session.id), 'cancel');

  // Another buyer may have chosen before, and the Back button led here again.
  const address = choosesAddress(session) ? null : session.address;
  const buyer = signInAs(sandbox, c, form.buyer);
  sessions.save(sandbox, { ...session, buyer, address, card: null });
  return goToPage(c, 'choose', session.id);
}

/** Also where `bindChangeAction` leads. */
export async function choose(sandbox: Sandbox, c: Context) {
  const form = await readForm(c);
  const session = requireRedirectSession(sandbox, c);
  const { id, buyer, settings } = session;
  if (!buyer) return goToPage(c, 'buyer', id);
  if (c.req.method !== 'POST') return chooserPage(c, session, buyer);
  if (form.action === 'cancel') return leave(c, cancelAsBuyer(sandbox, id), 'cancel');

  const address = addressAt(buyer, form.address ?? '') ?? session.address;
  if (
    choosesAddress(session) &&
    !(address && deliversTo(settings.deliverySpecifications, address))
  ) {
    return chooserPage(c, session, buyer, 'Choose an address that the shop delivers to.');
  }
  const chosen = chooseForSession(sandbox, id, { address, card: requireCard(form.card) });
  return isProcessOrder(settings) ? goToPage(c, 'processing', id) : leave(c, chosen, 'review');
}

function chooserPage(c: Context, session: Session, buyer: Buyer, problem?: string) {
  const { settings } = session;
  const isDeliverable = (address: Address) => deliversTo(settings.deliverySpecifications, address);
  const address = choosesAddress(session) && addressChooser(buyer, session.address, isDeliverable);
  const card = cards(session.card);
  const groups =
    c.req.query('changeAction') === 'changePayment' ? [card, address] : [address, card];

  const title = address ? 'Choose an address and a card' : 'Choose a card';
  const body = html`<h1>${title}</h1>
    ${alert(problem)} ${summary(session, buyer)}
    <form method="post" class="stack">
      ${groups} ${actions(isProcessOrder(settings) ? 'Pay now' : 'Continue')}
    </form>`;
  return renderPage(c, { title, body });
}

function summary(session: Session, buyer: Buyer) {
  const { settings, estimate, address } = session;
  const total = settings.paymentDetails?.chargeAmount;
  const recurs = settings.chargePermissionType === 'Recurring';
  const typedIn = address && !choosesAddress(session) ? describeAddress(address) : null;
  const facts = {
    Buyer: buyer.name,
    Shop: shopName(session),
    Total: total && describeMoney(total),
    'Estimated total': !total && estimate && describeMoney(estimate),
    Recurring: recurs && describeFrequency(settings.recurringMetadata?.frequency),
    'Deliver to': typedIn && `${typedIn.title}, ${typedIn.detail}`,
  };
  return html`<dl class="facts">
    ${Object.entries(facts).map(
      ([name, value]) =>
        value &&
        html`<dt>${name}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}

/** The `amazonPayRedirectUrl`. Its script posts the form at once. */
export function processPayment(sandbox: Sandbox, c: Context) {
  const session = requireSession(sandbox, sessionIdOf(c));
  if (session.buyNow) throw wrongStatus(session, 'is Buy Now');
  if (c.req.method === 'POST') return leave(c, approve(sandbox, session.id), 'result');

  const body = html`<h1>Processing your payment</h1>
    <p class="muted">You are on your way back to ${shopName(session)}.</p>
    <form method="post" class="actions"><button class="primary">Continue</button></form>`;
  return renderPage(c, { title: 'Processing', body, script: '/checkout/processing.js' });
}

function requireRedirectSession(sandbox: Sandbox, c: Context): Session {
  const session = requireUnapproved(sandbox, sessionIdOf(c));
  if (session.buyNow) throw wrongStatus(session, 'is Buy Now');
  return session;
}

function leave(c: Context, session: Session, page: Parameters<typeof returnUrl>[1]) {
  const url = returnUrl(session, page);
  if (!url) throw wrongStatus(session, `has no ${page} address`);
  return c.redirect(url, 303);
}

function shopName(session: Session): string {
  const host = URL.parse(returnUrl(session, 'cancel') ?? '')?.host;
  return session.settings.merchantMetadata?.merchantStoreName ?? host ?? 'the shop';
}
