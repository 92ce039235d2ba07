import { html } from 'hono/html';
import { describeMoney } from '../../money';
import { addressChooser } from '../../pages/buyer-choices';
import { choiceList } from '../../pages/choices';
import { totalLines, type Cart } from '../buy-now/cart';
import { readEntries } from '../buy-now/entries';
import type { Fields } from '../buy-now/handlers';
import type { BuyNowSession } from '../buy-now/state';
import { deliversTo } from '../sessions/restrictions';
import { disclosures, giftSection, instructions, senderAddress } from './buy-now-extras';
import { actions, alert, cards } from './parts';

const ERRORS = {
  shippingAddressInvalid: 'The shop cannot deliver to this address. Choose another.',
  deliveryOptionInvalid: 'This delivery option is not available. Choose another.',
  giftWrapOptionInvalid: 'This gift wrap is not available. Choose another.',
  unknownError: 'Something went wrong. Please return to the shop.',
};

/** While the shop has refused one choice, no other choice with a price is on offer. */
export function popupForm(session: BuyNowSession, fields: Fields, problem?: string) {
  const { cart, error } = session.buyNow;
  const notice = alert([error && ERRORS[error], problem].filter(Boolean).join(' '));
  if (error === 'unknownError') return html`${notice} ${actions()}`;

  const address = error !== 'giftWrapOptionInvalid' && addresses(session);
  if (!cart) return html`${notice} ${address} ${actions()}`;

  const entries = readEntries(session, cart, fields);
  const offersDelivery = !error || error === 'deliveryOptionInvalid';
  return html`${notice} ${items(cart)} ${address}
    ${offersDelivery && deliveryOptions(session, cart)} ${giftSection(session, cart, entries)}
    ${senderAddress(session, cart, fields.senderAddress)} ${cards(fields.card ?? session.card)}
    ${instructions(cart, entries)} ${disclosures(cart, entries)} ${!error && totals(session, cart)}
    <input type="hidden" name="shown" value="true" />
    ${actions(error ? undefined : 'Pay now')}`;
}

function items({ lineItems }: Cart) {
  if (!lineItems?.length) return null;
  const rows = lineItems.map(
    (item) =>
      html`<dt>${item.quantity} × ${item.title}${item.variantTitle && `, ${item.variantTitle}`}</dt>
        <dd>${describeMoney(item.totalListPrice ?? item.listPrice)}</dd>`,
  );
  return html`<dl class="totals">${rows}</dl>`;
}

function addresses({ buyer, address, settings }: BuyNowSession) {
  return (
    address &&
    addressChooser(buyer, address, (each) => deliversTo(settings.deliverySpecifications, each))
  );
}

function deliveryOptions({ address, buyNow }: BuyNowSession, cart: Cart) {
  const choices = (cart.deliveryOptions ?? []).map((option) => ({
    value: option.id,
    title: option.shippingMethod.shippingMethodName,
    detail: describeMoney(option.price),
    hint: option.shippingEstimate
      ?.map(
        ({ value, timeUnit }) =>
          `${value} ${timeUnit.toLowerCase()}${Number(value) === 1 ? '' : 's'}`,
      )
      .join(' to '),
  }));
  const selected = buyNow.deliveryOptionId ?? undefined;
  return address && choiceList('deliveryOption', 'Delivery option', choices, selected);
}

function totals({ buyNow }: BuyNowSession, cart: Cart) {
  const rows = totalLines(cart, buyNow.giftWrapId)
    .filter(({ money, sign }) => sign > 0 || money.amount > 0)
    .map(
      ({ name, money, sign }) =>
        html`<dt>${name}</dt>
          <dd>${sign < 0 && '−'}${describeMoney(money)}</dd>`,
    );
  const earned = cart.points?.pointsEarned;
  return html`<dl class="totals">
      ${rows}
      <dt><strong>Total</strong></dt>
      <dd><strong>${describeMoney(cart.totalChargeAmount)}</strong></dd>
    </dl>
    ${Number(earned) > 0 && html`<p class="muted">This order earns ${earned} points.</p>`}`;
}
