import { html } from 'hono/html';
import { addressBook } from '../../buyers/buyers';
import { describeMoney } from '../../money';
import { describeAddress } from '../../pages/buyer-choices';
import { choiceList } from '../../pages/choices';
import type { Html } from '../../pages/layout';
import { giftOffer, type Cart, type Checkbox } from '../buy-now/cart';
import type { Entries } from '../buy-now/events';
import type { BuyNowSession } from '../buy-now/state';

// The parts of the Buy Now form that a shop has to ask for.

export function giftSection({ buyNow }: BuyNowSession, cart: Cart, entries: Entries) {
  const offer = giftOffer(cart);
  if (!offer) return null;
  const toggle = tickBox('isGiftPurchase', 'This order is a gift', entries.isGiftPurchase);
  if (!entries.isGiftPurchase) return toggle;

  const wraps = (offer.giftWrapDetails?.availableGiftWrapOptions ?? []).map((wrap) => ({
    value: wrap.id,
    title: wrap.name,
    detail: describeMoney(wrap.giftWrapAmount),
  }));
  const choices = [{ value: '', title: 'No gift wrap', detail: 'Free' }, ...wraps];
  const offersWrap =
    wraps.length > 0 && (!buyNow.error || buyNow.error === 'giftWrapOptionInvalid');
  const limit = offer.giftMessage?.limit;
  return html`${toggle}
  ${offersWrap && choiceList('giftWrap', 'Gift wrap', choices, buyNow.giftWrapId ?? '')}
  ${limit && textArea('giftMessage', 'Gift message', entries.giftMessage, { limit })}`;
}

export function senderAddress({ buyer }: BuyNowSession, cart: Cart, selected: string | undefined) {
  if (cart.addressDisplayType !== 'SENDER_ADDRESS') return null;
  const options = addressBook(buyer).map(
    ({ address }, position) =>
      html`<option value="${position}" ${String(position) === selected && 'selected'}>
        ${describeAddress(address).detail}
      </option>`,
  );
  return html`<div class="field">
    <label for="senderAddress"><strong>Sender address</strong></label>
    <select id="senderAddress" name="senderAddress">
      ${options}
    </select>
  </div>`;
}

export function instructions({ freeForm }: Cart, entries: Entries) {
  if (!freeForm) return null;
  const label = `Instructions for the shop${freeForm.isMandatory ? '' : ' (optional)'}`;
  return textArea('freeForm', label, entries.freeForm, freeForm);
}

export function disclosures({ checkboxes }: Cart, { checked }: Entries) {
  return checkboxes?.map((box) => tickBox(box.type, disclosure(box), checked?.includes(box.type)));
}

function disclosure({ type, attributes: it }: Checkbox) {
  const policies = [
    [it.termsAndConditionsUrl, 'terms and conditions'],
    [it.privacyPolicyUrl, 'privacy policy'],
    [it.primaryPolicyUrl, it.primaryPolicyName],
    [it.secondaryPolicyUrl, it.secondaryPolicyName],
    [it.tertiaryPolicyUrl, it.tertiaryPolicyName],
  ].filter(([url]) => url);
  const links = policies.map(
    ([url, name], index) =>
      html`${index > 0 && ', '}<a href="${url}" target="_blank">${name ?? url}</a>`,
  );
  const waiver = type === 'RIGHT_OF_WITHDRAWL' && ' that I lose my right of withdrawal, and';
  return html`I agree${waiver} to the shop's ${links.length > 0 ? links : 'terms'}`;
}

function tickBox(name: string, label: string | Html, checked: boolean | undefined) {
  return html`<label class="choice">
    <input type="checkbox" name="${name}" ${checked && 'checked'} /><span>${label}</span>
  </label>`;
}

function textArea(
  name: string,
  label: string,
  text: string | undefined,
  { limit, placeholderText }: { limit?: number | null; placeholderText?: string },
) {
  return html`<div class="field">
    <label for="${name}"><strong>${label}</strong></label>
    <textarea id="${name}" name="${name}" placeholder="${placeholderText}">${text}</textarea>
    ${limit && html`<small class="muted">Up to ${limit} characters. Most emoji count as two.</small>`}
  </div>`;
}
