import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { formatAmount, type Money } from '../../money';
import { addressAt } from '../../pages/buyer-choices';
import type { Sandbox } from '../../sandbox';
import type { HandlerCall } from '../browser/messages';
import { asApiError } from '../errors';
import { missing, parse, parseJson } from '../parse';
import { deliversTo } from '../sessions/restrictions';
import { cartSchema, findGiftWrap, giftOffer, type Cart } from './cart';
import { initEvent } from './events';
import { acceptCart, HANDLER_ERRORS, saveBuyNow, type BuyNow, type BuyNowSession } from './state';

// Which of the shop's handlers a change in the popup calls for, and what its answer does.

export type Fields = Record<string, string | undefined>;

/** The session as the buyer now wants it, and the handler that must price it. */
interface Change {
  session: BuyNowSession;
  call: HandlerCall;
}

export function changeIn(session: BuyNowSession, fields: Fields): Change | undefined {
  const { cart, error } = session.buyNow;
  if (error === 'unknownError') return undefined;
  const moved = withNewAddress(session, fields);
  if (!cart) {
    // After a refused first address there is still no cart, so the checkout starts over.
    const first = moved ?? (error ? undefined : session);
    return (
      first && { session: first, call: { handler: 'onInitCheckout', event: initEvent(first) } }
    );
  }
  if (moved) {
    const event = { shippingAddress: moved.address };
    return { session: moved, call: { handler: 'onShippingAddressSelection', event } };
  }
  return deliveryChange(session, cart, fields) ?? giftWrapChange(session, cart, fields);
}

function withNewAddress(session: BuyNowSession, fields: Fields): BuyNowSession | undefined {
  const address = addressAt(session.buyer, fields.address ?? '');
  if (!address || !session.address || isDeepStrictEqual(address, session.address)) return undefined;
  const deliverable = deliversTo(session.settings.deliverySpecifications, address);
  return deliverable ? { ...session, address } : undefined;
}

function deliveryChange(session: BuyNowSession, cart: Cart, fields: Fields): Change | undefined {
  const option = cart.deliveryOptions?.find(({ id }) => id === fields.deliveryOption);
  if (!option || option.id === session.buyNow.deliveryOptionId) return undefined;
  const deliveryOptions = selection(
    option.id,
    option.shippingMethod.shippingMethodName,
    option.price,
  );
  return {
    session: selecting(session, { deliveryOptionId: option.id }),
    call: { handler: 'onDeliveryOptionSelection', event: { deliveryOptions } },
  };
}

function giftWrapChange(session: BuyNowSession, cart: Cart, fields: Fields): Change | undefined {
  if (fields.giftWrap === undefined) return undefined;
  const wrap = fields.isGiftPurchase ? findGiftWrap(cart, fields.giftWrap) : undefined;
  const giftWrapId = wrap?.id ?? null;
  if (giftWrapId === session.buyNow.giftWrapId) return undefined;
  const giftWrapOption = wrap ? selection(wrap.id, wrap.name, wrap.giftWrapAmount) : null;
  return {
    session: selecting(session, { giftWrapId }),
    call: { handler: 'onGiftWrapOptionSelection', event: { giftWrapOption } },
  };
}

function selection(id: string, displayName: string, { amount, currency }: Money) {
  return { id, displayName, amount: formatAmount(amount, currency) };
}

function selecting(session: BuyNowSession, changes: Partial<BuyNow>): BuyNowSession {
  return { ...session, buyNow: { ...session.buyNow, ...changes } };
}

const refusal = z.object({
  status: z.literal('error'),
  reasonCode: z.enum(HANDLER_ERRORS).catch('unknownError'),
});

/** The reasons that each handler may give, beside `unknownError`. */
const OWN_REASONS: Record<string, BuyNow['error']> = {
  onInitCheckout: 'shippingAddressInvalid',
  onShippingAddressSelection: 'shippingAddressInvalid',
  onDeliveryOptionSelection: 'deliveryOptionInvalid',
  onGiftWrapOptionSelection: 'giftWrapOptionInvalid',
};

/** Takes a handler's answer. A `fault` is something for the shop's `onError`. */
export function applyAnswer(sandbox: Sandbox, change: Change, json: string) {
  const { session, call } = change;
  const fail = (message: string) => ({
    session: saveBuyNow(sandbox, session, { error: 'unknownError' }),
    fault: `${call.handler}: ${message}`,
  });
  try {
    const answer = parseJson(z.unknown(), json);
    const reason = refusal.safeParse(answer).data?.reasonCode;
    if (!reason) return { session: reprice(sandbox, change, answer) };
    if (reason !== OWN_REASONS[call.handler]) return fail('The handler failed or did not answer.');
    return { session: saveBuyNow(sandbox, session, { error: reason }) };
  } catch (error) {
    const invalid = asApiError(error);
    if (!invalid) throw error;
    return fail(invalid.message);
  }
}

/** A later answer needs only the totals and whatever else has changed. */
function reprice(sandbox: Sandbox, { session, call }: Change, answer: unknown): BuyNowSession {
  const before = session.buyNow.cart;
  // A shop without this handler leaves the prices as they are.
  if (answer === null && before) return acceptCart(sandbox, session, before);

  const sent = parse(cartSchema, answer);
  const dropped = call.handler === 'onGiftWrapOptionSelection' && {
    points: null,
    promoCodes: null,
  };
  const cart = { ...before, ...dropped, ...sent };
  if (session.address && !cart.deliveryOptions?.length) throw missing('deliveryOptions');

  const chosen: Partial<BuyNow> = {};
  if (!before) chosen.giftWrapId = giftOffer(cart)?.giftWrapDetails?.selectedGiftWrapId ?? null;
  if (sent.deliveryOptions && OWN_REASONS[call.handler] === 'shippingAddressInvalid') {
    const usual =
      sent.deliveryOptions.find(({ isDefault }) => isDefault) ?? sent.deliveryOptions[0];
    chosen.deliveryOptionId = usual?.id ?? null;
  }
  return acceptCart(sandbox, selecting(session, chosen), cart);
}
