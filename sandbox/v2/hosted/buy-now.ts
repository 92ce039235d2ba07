import type { Context } from 'hono';
import { html } from 'hono/html';
import { z } from 'zod';
import { addressBook, homeAddress } from '../../buyers/buyers';
import { GOOD_CARD } from '../../buyers/cards';
import { readForm } from '../../pages/forms';
import { renderPage, type Html } from '../../pages/layout';
import { REGIONS } from '../../regions';
import type { Sandbox } from '../../sandbox';
import type { PopupReply } from '../browser/messages';
import { productType, readButton } from '../button';
import { readEntries, reasonNotToPay } from '../buy-now/entries';
import { completeEvent } from '../buy-now/events';
import { applyAnswer, changeIn, type Fields } from '../buy-now/handlers';
import {
  readBuyNowSettings,
  requireBuyNow,
  saveBuyNow,
  startBuyNow,
  type BuyNowSession,
} from '../buy-now/state';
import { parse, parseJson } from '../parse';
import { approve, cancelAsBuyer, chooseForSession } from '../sessions/buyer-steps';
import { deliversTo } from '../sessions/restrictions';
import { popupForm } from './buy-now-form';
import { goToPage, requireCard, sessionIdOf, signInAs, signInPage } from './parts';

/** The popup's first page. The session begins once the buyer has signed in. */
export async function openBuyNow(sandbox: Sandbox, c: Context) {
  const button = readButton(sandbox, c.req.query('button') ?? '');
  const settings = readBuyNowSettings(sandbox, button.checkoutSessionConfig);
  if (c.req.method !== 'POST') {
    return signInPage(sandbox, c, `To pay ${new URL(button.origin).host}.`, button.signedOut);
  }

  const form = await readForm(c);
  if (form.action === 'cancel') {
    const body = html`<h1>Cancelled</h1>
      <p class="muted">Close this window to return to the shop.</p>`;
    return renderPage(c, { title: 'Cancelled', body, script: '/checkout/close.js' });
  }

  const buyer = signInAs(sandbox, c, form.buyer);
  const deliverable = addressBook(buyer).find(({ address }) =>
    deliversTo(settings.deliverySpecifications, address),
  );
  const session = startBuyNow(sandbox, {
    settings,
    productType: parse(productType, button.productType),
    buyer,
    address: deliverable?.address ?? homeAddress(buyer),
    card: GOOD_CARD,
    origin: button.origin,
    language: button.checkoutLanguage ?? REGIONS[sandbox.config.region].language.replace('-', '_'),
  });
  if (session.address && !deliverable)
    saveBuyNow(sandbox, session, { error: 'shippingAddressInvalid' });
  return goToPage(c, 'popup', session.id);
}

type Outcome = Omit<PopupReply, 'form'> & { form?: Html };

const popupStep = z.object({
  action: z.enum(['change', 'pay', 'cancel']),
  fields: z.record(z.string(), z.string()),
  /** The JSON of the answer to the handler that the last reply asked for. */
  answer: z.string().optional(),
});

/** A GET gives the empty form, which the page's script fills by posting each of the buyer's steps. */
export async function buyNowPopup(sandbox: Sandbox, c: Context) {
  const json = await c.req.text();
  const session = requireBuyNow(sandbox, sessionIdOf(c));
  if (c.req.method === 'POST') {
    const { form, ...calls } = takeStep(sandbox, session, parseJson(popupStep, json));
    return c.json({ ...calls, form: (await form)?.toString() } satisfies PopupReply);
  }

  const body = html`<h1>Check out</h1>
    <form data-shop="${session.buyNow.origin}" novalidate>
      <fieldset class="popup stack"><p class="muted">Waiting for the shop…</p></fieldset>
    </form>`;
  return renderPage(c, { title: 'Check out', body, script: '/checkout/popup.js' });
}

function takeStep(
  sandbox: Sandbox,
  session: BuyNowSession,
  step: z.output<typeof popupStep>,
): Outcome {
  const { action, fields, answer } = step;
  if (action === 'cancel') {
    cancelAsBuyer(sandbox, session.id);
    return { tell: { handler: 'onCancel', event: {} } };
  }

  const change = changeIn(session, fields);
  if (!change)
    return action === 'pay' ? pay(sandbox, session, fields) : { form: popupForm(session, fields) };
  if (answer === undefined) return { ask: change.call };

  const priced = applyAnswer(sandbox, change, answer);
  if (!('fault' in priced)) return { form: popupForm(priced.session, fields) };
  return {
    form: popupForm(priced.session, fields, priced.fault),
    tell: { handler: 'onError', event: { message: priced.fault } },
  };
}

function pay(sandbox: Sandbox, session: BuyNowSession, fields: Fields): Outcome {
  const { cart, error } = session.buyNow;
  if (!cart || error) return { form: popupForm(session, fields) };
  const entries = readEntries(session, cart, fields);
  const problem = reasonNotToPay(cart, entries);
  if (problem) return { form: popupForm(session, fields, problem) };

  const { card } = chooseForSession(sandbox, session.id, { card: requireCard(fields.card) });
  approve(sandbox, session.id);
  const event = completeEvent({ ...session, card }, cart, entries);
  return { tell: { handler: 'onCompleteCheckout', event } };
}
