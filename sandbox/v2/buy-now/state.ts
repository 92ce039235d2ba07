import { z } from 'zod';
import type { Address } from '../../buyers/address';
import type { Buyer } from '../../buyers/buyers';
import type { Sandbox } from '../../sandbox';
import type { ProductType } from '../button';
import { missing, parse } from '../parse';
import {
  createSession,
  requireUnapproved,
  sessions,
  wrongStatus,
  type Session,
} from '../sessions/sessions';
import { checkSettings, mergeSettings, sessionSettings } from '../sessions/settings';
import { checkTotals, type Cart } from './cart';

export const HANDLER_ERRORS = [
  'shippingAddressInvalid',
  'deliveryOptionInvalid',
  'giftWrapOptionInvalid',
  'unknownError',
] as const;

/** What a Buy Now session holds beyond any other. */
export interface BuyNow {
  /** The origin of the shop's page, the only one that the popup talks to. */
  origin: string;
  language: string;
  /** The handlers' answers so far, merged. */
  cart: Cart | null;
  deliveryOptionId: string | null;
  giftWrapId: string | null;
  /** The last handler's error. The buyer cannot pay while there is one. */
  error: (typeof HANDLER_ERRORS)[number] | null;
}

export type BuyNowSession = Session & { buyer: Buyer; buyNow: BuyNow };

/** Unsigned, and with no return address: the buyer never leaves the shop's page. */
const buyNowSettings = z.object({
  checkoutSessionConfig: sessionSettings.omit({ webCheckoutDetails: true, addressDetails: true }),
});

export function readBuyNowSettings(sandbox: Sandbox, checkoutSessionConfig: unknown) {
  const config = parse(buyNowSettings, { checkoutSessionConfig }).checkoutSessionConfig;
  if (!config.paymentDetails?.paymentIntent) {
    throw missing('checkoutSessionConfig.paymentDetails.paymentIntent');
  }
  const settings = { ...config, webCheckoutDetails: {} };
  checkSettings(sandbox, settings);
  return settings;
}

interface Start extends Pick<BuyNow, 'origin' | 'language'>, Pick<Session, 'settings' | 'card'> {
  productType: ProductType;
  buyer: Buyer;
  address: Address | null;
}

export function startBuyNow(sandbox: Sandbox, { origin, language, ...start }: Start) {
  const { id } = createSession(sandbox, {
    ...start,
    address: start.productType === 'PayAndShip' ? start.address : null,
    buyNow: { origin, language, cart: null, deliveryOptionId: null, giftWrapId: null, error: null },
  });
  return requireBuyNow(sandbox, id);
}

export function requireBuyNow(sandbox: Sandbox, id: string): BuyNowSession {
  const session = requireUnapproved(sandbox, id);
  const { buyer, buyNow } = session;
  if (!buyer || !buyNow) throw wrongStatus(session, 'is not Buy Now');
  return { ...session, buyer, buyNow };
}

export function saveBuyNow(sandbox: Sandbox, session: BuyNowSession, changes: Partial<BuyNow>) {
  const changed = { ...session, buyNow: { ...session.buyNow, ...changes } };
  sessions.save(sandbox, changed);
  return changed;
}

/** The totals that a handler returned become the session's amounts, if they add up. */
export function acceptCart(sandbox: Sandbox, session: BuyNowSession, cart: Cart): BuyNowSession {
  checkTotals(cart, session.buyNow.giftWrapId);
  if (cart.totalChargeAmount.amount === 0) throw missing('A totalChargeAmount above zero');
  const { totalChargeAmount: chargeAmount, totalOrderAmount } = cart;
  const settings = mergeSettings(session.settings, {
    paymentDetails: { chargeAmount, totalOrderAmount },
  });
  checkSettings(sandbox, settings);
  return saveBuyNow(sandbox, { ...session, settings }, { cart, error: null });
}
