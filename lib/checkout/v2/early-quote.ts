import { findCheckout, renameCheckout, type Checkout } from '@/db/checkouts';
import type { Choices } from '@/db/schema/shapes/bill';
import type { Address } from '@/lib/amazon-pay/address';
import { getCart } from '@/lib/cart/cart';
import { randomId } from '@/lib/ids';
import { rightTo } from '@/lib/orders/access';
import type { Result } from '@/lib/result';
import { findOffer, type Buyer, type Offer } from '../place';
import { problem } from '../problems';
import { claim, createQuote } from '../quote';

// Buy Now and the address form need a price before Amazon has named their session. Until it has,
// the checkout goes by a stand-in id. Neither flow can start a subscription.

const STAND_IN = 'early-';

export async function quoteEarly(
  buyer: Buyer,
  flow: string,
  address: Address | null,
  choices: Choices,
): ReturnType<typeof createQuote> {
  const { lines } = await getCart(buyer.cartId);
  if (lines.some(({ kind }) => kind === 'subscription')) return problem('one-time-only');
  const claimed = await claim(STAND_IN + randomId(), buyer);
  return claimed.ok ? createQuote(buyer, claimed.checkout, flow, address, choices) : claimed;
}

export function hasSession({ amazonId }: Checkout): boolean {
  return !amazonId.startsWith(STAND_IN);
}

/** Finds the buyer's quote, unless the session that they bring to it is another checkout's. */
export async function findEarlyOffer(
  buyer: Buyer,
  quoteId: string,
  flow: string,
  sessionId: string,
): ReturnType<typeof findOffer> {
  const offer = await findOffer(buyer, quoteId, flow);
  if (!offer.ok) return offer;
  const checkout = (await findCheckout(sessionId)) ?? { ...offer.checkout, amazonId: sessionId };
  return (await rightTo(checkout, buyer)) ? offer : problem('not-yours');
}

/** Ties the session to the offer, unless either of them is tied to another already. */
export async function attachSession(
  { quote, checkout }: Offer,
  sessionId: string,
): Promise<Result<Offer>> {
  const named = hasSession(checkout) ? checkout : await renameCheckout(checkout, sessionId);
  return named.amazonId === sessionId ? { ok: true, quote, checkout: named } : problem('not-yours');
}
