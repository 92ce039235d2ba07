import { addressAt } from '../../pages/buyer-choices';
import { giftOffer, type Cart } from './cart';
import type { Entries } from './events';
import type { Fields } from './handlers';
import type { BuyNowSession } from './state';

/** What the buyer has entered so far. Until the form has shown a field, the shop's default. */
export function readEntries(session: BuyNowSession, cart: Cart, fields: Fields): Entries {
  const ticked = (cart.checkboxes ?? []).filter(({ type, attributes }) =>
    fields.shown ? fields[type] : attributes.isPrechecked,
  );
  return {
    isGiftPurchase: Boolean(fields.isGiftPurchase ?? session.buyNow.giftWrapId),
    giftMessage: fields.giftMessage ?? giftOffer(cart)?.giftMessage?.text,
    senderAddress: addressAt(session.buyer, fields.senderAddress ?? ''),
    freeForm: fields.freeForm,
    checked: ticked.map(({ type }) => type),
  };
}

/** Amazon counts these limits in UTF-16 units, as `length` does: most emoji count twice. */
export function reasonNotToPay(cart: Cart, entries: Entries): string | undefined {
  const { giftMessage = '', freeForm = '', checked = [] } = entries;
  const messageLimit = giftOffer(cart)?.giftMessage?.limit ?? Infinity;
  if (entries.isGiftPurchase && giftMessage.length > messageLimit) {
    return `Shorten the gift message to ${messageLimit} characters. Most emoji count as two.`;
  }
  const limit = cart.freeForm?.limit ?? Infinity;
  if (freeForm.length > limit) return `Shorten the instructions to ${limit} characters.`;
  if (cart.freeForm?.isMandatory && !freeForm.trim()) return 'The shop needs your instructions.';
  if (checked.length < (cart.checkboxes?.length ?? 0)) return "Agree to the shop's terms to pay.";
  return undefined;
}
