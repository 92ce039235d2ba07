import { z } from 'zod';
import type { Bill, Choices } from '@/db/schema/shapes/bill';
import type { Wishes } from '@/db/schema/shapes/order';
import { addressSchema, type Address } from '@/lib/amazon-pay/address';
import { advance } from '@/lib/orders/advance';
import { labelFor } from '@/lib/orders/labels';
import type { OrderRecord } from '@/lib/orders/order-record';
import { isTaxedAlike } from '@/lib/pricing/tax-region';
import { availablePoints } from '@/lib/promotions/benefits';
import type { Failure, Result } from '@/lib/result';
import {
  buyNowCart,
  disclosuresFor,
  GIFT_MESSAGE_LIMIT,
  INSTRUCTIONS_LIMIT,
  type BuyNowCart,
} from './buy-now-cart';
import { attachSession, findEarlyOffer, quoteEarly } from './early-quote';
import { placedByTwin, placeOffer, type Buyer } from '../place';
import { problem } from '../problems';
import type { QuoteJson } from '../quote';
import { readSession, termsFor } from './session';

// Checkout v2 on one page. Amazon's popup asks the shop's page for each price, so every total
// passes through the browser. Finalize then sends the server's own, and Amazon refuses any other.

export type BuyNowQuote = QuoteJson & { cartDetails: BuyNowCart };

/** Prices the cart for what the buyer has selected in the popup so far. */
export async function quoteBuyNow(
  buyer: Buyer,
  address: Address | null,
  choices: Choices,
): Promise<Result<{ quote: BuyNowQuote }>> {
  const quoted = await quoteEarly(buyer, 'buy-now', address, choices);
  if (!quoted.ok) return quoted;
  const points = buyer.customerId ? await availablePoints(buyer) : null;
  return { ok: true, quote: { ...quoted.quote, cartDetails: buyNowCart(quoted.quote, points) } };
}

/** The event that Amazon gives `onCompleteCheckout`. */
export const completionSchema = z.object({
  amazonCheckoutSessionId: z.guid(),
  billingAddress: addressSchema.nullish(),
  checkboxes: z.array(z.object({ template: z.string(), isChecked: z.boolean() })).nullish(),
  freeForm: z.string().nullish(),
  isGiftPurchase: z.boolean().nullish(),
  senderAddress: addressSchema.nullish(),
  giftWrapDetails: z.object({ selectedGiftWrapId: z.string().nullish() }).nullish(),
  giftMessage: z.object({ text: z.string() }).nullish(),
});

type Completion = z.infer<typeof completionSchema>;

/** Saves the order for the last quote that the popup showed. Its own steps then finalize it. */
export async function placeBuyNowOrder(
  buyer: Buyer,
  quoteId: string,
  completion: Completion,
): Promise<Result<{ record: OrderRecord }>> {
  const sessionId = completion.amazonCheckoutSessionId;
  const early = await findEarlyOffer(buyer, quoteId, 'buy-now', sessionId);
  if (!early.ok) return early;
  const { orderId, orderNumber } = early.checkout;
  if (early.order) return { ok: true, record: await advance(orderId, 'buyer') };

  const { bill } = early.quote;
  const objection = objectionTo(completion, bill);
  if (objection) return objection;

  // The id comes from the browser. An order on a session that Amazon lacks could never be settled.
  const read = await readSession({ amazonId: sessionId, orderId });
  const twin = await placedByTwin(early.checkout);
  if (twin) return twin;
  if (!read.ok) return read;
  if (read.reply.statusDetails.state === 'Completed') return problem('start-again');
  const offer = await attachSession(early, sessionId);
  if (!offer.ok) return offer;

  const terms = termsFor(bill);
  return placeOffer(buyer, offer, {
    ...terms,
    permission: { protocol: 'v2', sessionId },
    confirmation: {
      via: 'buy-now',
      ...terms,
      amount: bill.total,
      address: bill.address,
      billingAddress: bill.address ? null : (completion.billingAddress ?? null),
      label: labelFor(orderNumber, 'order'),
    },
    wishes: bill.address && wishesIn(completion),
  });
}

/** Amazon's page enforces all of this too, but on terms that the browser told it. */
function objectionTo(completion: Completion, bill: Bill): Failure | null {
  const { checkboxes, giftWrapDetails, giftMessage, freeForm } = completion;
  const isTicked = (type: string) =>
    checkboxes?.some(({ template, isChecked }) => template === type && isChecked);
  if (!disclosuresFor(bill.lines).every(({ type }) => isTicked(type))) {
    return problem('terms-not-accepted');
  }
  if ((giftMessage?.text.length ?? 0) > GIFT_MESSAGE_LIMIT) return problem('message-too-long');
  if ((freeForm?.length ?? 0) > INSTRUCTIONS_LIMIT) return problem('instructions-too-long');
  // The popup tells of another card only now. Finalize has Amazon confirm this address.
  if (!isTaxedAlike(bill.billingAddress, completion.billingAddress))
    return problem('quote-changed');
  const wrapId = giftWrapDetails?.selectedGiftWrapId ?? undefined;
  return wrapId === bill.giftWrap?.id ? null : problem('quote-changed');
}

function wishesIn(completion: Completion): Wishes | null {
  const { isGiftPurchase, giftWrapDetails, giftMessage, senderAddress, freeForm } = completion;
  const gift =
    isGiftPurchase || giftWrapDetails?.selectedGiftWrapId
      ? { message: giftMessage?.text.trim() || null, sender: senderAddress ?? null }
      : null;
  const instructions = freeForm?.trim() || null;
  return gift || instructions ? { gift, instructions } : null;
}
