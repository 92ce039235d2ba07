import type { Address } from '../../buyers/address';
import { homeAddress } from '../../buyers/buyers';
import { billingAddressView, buyerView, paymentDescriptor } from '../buyer-views';
import { priceView } from '../fields';
import { findGiftWrap, giftOffer, type Cart } from './cart';
import type { BuyNowSession } from './state';

/** What the buyer enters that has no price, and so reaches the shop only at the end. */
export interface Entries {
  isGiftPurchase?: boolean;
  giftMessage?: string;
  senderAddress?: Address;
  freeForm?: string;
  /** The types of the ticked checkboxes. */
  checked?: string[];
}

export function initEvent(session: BuyNowSession) {
  return {
    buyer: buyerView(session.buyer, session.settings.scopes),
    checkoutLanguage: session.buyNow.language,
    shippingAddress: session.address,
    billingAddress: billingAddress(session),
  };
}

export function completeEvent(session: BuyNowSession, cart: Cart, entries: Entries) {
  const gift = entries.isGiftPurchase ? giftOffer(cart) : undefined;
  const wrap = findGiftWrap(cart, session.buyNow.giftWrapId);
  const showsSender = cart.addressDisplayType === 'SENDER_ADDRESS';
  const freeForm = cart.freeForm ? (entries.freeForm ?? '') : null;
  return {
    amazonCheckoutSessionId: session.id,
    billingAddress: billingAddress(session),
    paymentDescriptor: paymentDescriptor(session.card),
    checkboxes: (cart.checkboxes ?? []).map(({ type }) => ({
      template: type,
      isChecked: entries.checked?.includes(type) ?? true,
    })),
    // Amazon's guide spells this field both ways.
    freeForm,
    freeform: freeForm,
    senderAddress: showsSender ? (entries.senderAddress ?? homeAddress(session.buyer)) : null,
    isGiftPurchase: gift !== undefined,
    giftWrapDetails: wrap
      ? { selectedGiftWrapId: wrap.id, selectedGiftWrapAmount: priceView(wrap.giftWrapAmount) }
      : null,
    giftMessage: gift?.giftMessage && entries.giftMessage ? { text: entries.giftMessage } : null,
  };
}

function billingAddress({ buyer, productType, settings }: BuyNowSession) {
  const needsAddress = productType === 'PayAndShip';
  return billingAddressView(buyer, { needsAddress, scopes: settings.scopes });
}
