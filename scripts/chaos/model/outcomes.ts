import { takeAny } from './after-sale';
import { placed, unconfirmed } from './checkout';
import { after, distinct, eventually, meanwhile } from './movements';
import type { Order } from './order';
import type { Answer, OrderRequest, Purchase, Step, Story, Terms } from './story';
import { manage, subscriptionTo, type Cart } from './subscription';

/**
 * Every way in which a story can rightly end. Most have one. A lost answer makes two, and an
 * answer that the shop should not have given leaves none.
 */
export function outcomesOf(terms: Terms, { steps }: Story): Cart[] {
  let carts: Cart[] = [{ orders: [] }];
  for (const step of steps) carts = distinct(carts.flatMap((cart) => follow(terms, cart, step)));
  return carts.filter(({ orders }) => !orders.some(isUnfinished)).flatMap(settle);
}

function follow(terms: Terms, cart: Cart, step: Step): Cart[] {
  if (step.to === 'buy') return buy(terms, cart, step);
  if (step.answer === 'refused') return [cart];

  if ('order' in step) {
    const order = cart.orders[step.order];
    const outcomes = order ? meanwhile(order).flatMap((each) => act(each, step)) : [];
    return outcomes.map((outcome) => withOrder(cart, step.order, outcome));
  }
  const changed = structuredClone(cart);
  return manage(terms, changed, step) ? [changed] : [];
}

function buy(terms: Terms, cart: Cart, step: Purchase & { answer: Answer }): Cart[] {
  const { basket, hasShakyCard, answer } = step;
  const add = (order: Order) => ({ ...cart, orders: [...cart.orders, order] });
  const outcomes: Cart[] = [];

  // However often a cart is paid for, one order stands.
  if (answer !== 'refused' && !cart.orders.some(({ mails }) => mails.confirmation > 0)) {
    const order = { ...placed(terms, basket), hasShakyCard };
    outcomes.push({ ...add(order), subscription: subscriptionTo(terms, basket) });
  }
  if (answer !== 'done') outcomes.push(...unconfirmed(terms, basket, hasShakyCard).map(add));
  return outcomes;
}

function act(before: Order, step: OrderRequest & { answer: Answer }): Order[] {
  const order = structuredClone(before);
  if (!takeAny(order, step)) return [];
  const isCarriedOut = step.answer === 'done' && order.underway.length > before.underway.length;
  return isCarriedOut ? after(order, before.underway.length) : [order];
}

function settle(cart: Cart): Cart[] {
  const index = cart.orders.findIndex(({ underway }) => underway.length > 0);
  const order = cart.orders[index];
  return order ? eventually(order).flatMap((end) => settle(withOrder(cart, index, end))) : [cart];
}

function isUnfinished({ stage }: Order): boolean {
  return stage === 'checkout' || stage === 'pending';
}

function withOrder(cart: Cart, index: number, order: Order): Cart {
  return { ...cart, orders: cart.orders.with(index, order) };
}
