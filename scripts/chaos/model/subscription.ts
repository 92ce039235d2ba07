import { known } from './arithmetic';
import { placed } from './checkout';
import { kept } from './losses';
import { eventually } from './movements';
import type { Order } from './order';
import type { Basket, SubscriberRequest, Terms } from './story';

// After docs/subscriptions.md. A story lasts less than a day, so no paid day is ever used.

export interface Cart {
  orders: Order[];
  subscription?: Subscription;
}

interface Subscription {
  /** What the next period is an order of. */
  basket: Basket;
  /** The credit that came off each order. */
  credits: number[];
  /** How many of the orders, from the first, a change of plan has cut short. */
  cutShort: number;
  hasEnded?: boolean;
}

/** Code, points and gift wrap are for the first order only. */
export function subscriptionTo(terms: Terms, { lines, place, deliveryOption }: Basket) {
  if (!lines.some(({ sku }) => terms.products[sku]?.interval)) return undefined;
  return { basket: { lines, place, deliveryOption }, credits: [0], cutShort: 0 };
}

/** Changes the cart, and gives false if the shop should have refused. */
export function manage(terms: Terms, cart: Cart, request: SubscriberRequest): boolean {
  const { orders, subscription } = cart;
  if (!subscription || subscription.hasEnded) return false;

  if (request.to === 'unsubscribe') return (subscription.hasEnded = true);
  if (request.to === 'change plan') {
    subscription.basket.lines = [{ sku: request.sku, quantity: 1 }];
    // A parcel is the buyer's once it is ordered. With nothing to credit, the new plan waits.
    const unused = creditOf(terms, cart, orders.length) - creditOf(terms, cart);
    if (!planOf(terms, subscription).isDownload || unused === 0) return true;
    subscription.cutShort = orders.length;
  }
  const credit = Math.min(creditOf(terms, cart), planOf(terms, subscription).price);
  subscription.credits.push(credit);
  orders.push(placed(terms, subscription.basket, credit));
  return true;
}

export function creditOf(terms: Terms, cart: Cart, cutShort = cart.subscription?.cutShort ?? 0) {
  return cart.orders.reduce((credit, order, index) => {
    if (index < cutShort) return credit + paidAndKept(terms, order);
    return Math.max(credit - (cart.subscription?.credits[index] ?? 0), 0);
  }, 0);
}

/** In the terms of the price that it comes off. A refund counts from its request on. */
function paidAndKept({ tax: { included } }: Terms, order: Order): number {
  const [settled = order] = eventually(order);
  const { gross, tax } = known(order.bill.parts[0], 'a plan');
  return gross && Math.round((kept(settled, 0) * (included ? gross : gross - tax)) / gross);
}

function planOf({ products }: Terms, { basket }: Subscription) {
  return known(products[basket.lines[0]?.sku ?? ''], 'that plan');
}
