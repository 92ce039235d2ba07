import { billFor } from './bill';
import { grossOf, newOrder, type Order, type Unit } from './order';
import type { Basket, Terms } from './story';

// "When money moves", in docs/payments.md.

/** The order of a checkout that went through. Its downloads go out at once. */
export function placed(terms: Terms, basket: Basket, credit = 0): Order {
  const order = paidUpFront(terms, basket, credit);
  order.mails.confirmation += 1;
  const downloads = order.units.filter(({ kind }) => kind === 'download');
  if (downloads.length > 0) dispatch(order, downloads);
  return order;
}

/** All that an order may be whose checkout was not seen to go through. */
export function unconfirmed(terms: Terms, basket: Basket, hasShakyCard = false): Order[] {
  const unpaid = newOrder(billFor(terms, basket));
  const abandoned: Order = { ...unpaid, stage: 'abandoned' };
  const declinedLate: Order = {
    ...unpaid,
    stage: 'canceled',
    mails: { ...unpaid.mails, cancellation: 1 },
  };
  // No order stays so, but the merchant may cancel it meanwhile.
  const paid = paidUpFront(terms, basket);
  const authorized = { ...unpaid, authorized: paid.authorized };
  const unfinished = [unpaid, authorized, paid].flatMap((order): Order[] => [
    { ...order, stage: 'checkout' },
    { ...order, stage: 'pending' },
  ]);
  return [abandoned, ...(hasShakyCard ? [declinedLate] : []), ...unfinished];
}

function paidUpFront(terms: Terms, basket: Basket, credit = 0): Order {
  const order = newOrder(billFor(terms, basket, credit));
  const products = basket.lines.map(({ sku }) => terms.products[sku]);
  if (products.some((product) => product?.isPreorder)) return order;

  order.authorized = grossOf(order.units);
  order.hasOpenAuthorization = true;
  const isAtOnce =
    terms.capture === 'immediate' ||
    products.some((product) => product?.interval) ||
    products.every((product) => product?.isDownload);
  if (isAtOnce) capture(order, order.units);
  return order;
}

export function dispatch(order: Order, units: Unit[]): void {
  for (const unit of units) {
    unit.sending = 'asked';
    if (!unit.isPaid) unit.paidAfter = order.refundsAsked;
  }
  order.underway.push({ of: 'shipment' });
}

/** An authorization serves one capture. */
export function capture(order: Order, units: Unit[]): void {
  const amount = grossOf(units.filter(({ isPaid }) => !isPaid));
  for (const unit of units) unit.isPaid = true;
  if (amount === 0) return;
  order.captures += 1;
  if (!order.hasOpenAuthorization) order.authorized += amount;
  order.hasOpenAuthorization = false;
}
