import { sum } from './arithmetic';
import { dispatch } from './checkout';
import {
  chargedBack,
  grossOf,
  hasGoodsToCome,
  hasSent,
  isGoods,
  leaving,
  moneyLeft,
  unsent,
  type Order,
  type Unit,
} from './order';
import type { Line, MerchantRequest, RefundOfAmount, RefundOfLines } from './story';

// What taking a request does to an order, after docs/books.md. Each rule changes the order, and
// gives false if the shop should have refused.

export function take(order: Order, request: MerchantRequest): boolean {
  switch (request.to) {
    case 'ship':
      return ship(order, request.lines);
    case 'refund lines':
      return refundLines(order, request);
    case 'refund amount':
      return refundAmount(order, request);
    case 'cancel':
      return order.stage === 'canceled' || (!hasSent(order) && end(order));
    case 'close':
      return order.stage === 'closed' || (hasSent(order) && end(order));
    case 'resume':
      order.isOnHold = false;
      endIfNothingIsLeft(order);
      return true;
    case 'charge back':
      order.underway.push({ of: 'chargeback', amount: request.amount });
      return true;
    case 'win chargeback':
      order.underway.push({ of: 'chargeback won' });
      return true;
    case 'lose chargeback':
      return true;
  }
}

function ship(order: Order, lines?: Line[]): boolean {
  if (order.stage !== 'open' || order.isOnHold || leaving(order).length > 0) return false;
  const goods = lines ? pick(unsent(order), lines) : unsent(order);
  if (!goods?.length) return false;

  // Delivery and gift wrap go with the first parcel.
  const services = order.units.filter((unit) => !isGoods(unit) && !unit.sending);
  dispatch(order, goods.some(({ kind }) => kind === 'parcel') ? [...goods, ...services] : goods);
  return true;
}

export function refundLines(order: Order, request: RefundOfLines): boolean {
  const paid = order.units.filter((unit) => unit.isPaid && !unit.refund);
  const shipped = paid.filter(({ sending }) => sending === 'done');
  const unshipped = paid.filter(({ sending }) => !sending).reverse();
  const goods = pick([...shipped, ...unshipped], request.lines);
  const away = order.units.filter((unit) => unit.sending === 'done' && !unit.isRestocked);
  const restocked = pick(away, request.restock ?? []);
  if (!goods || !restocked) return false;

  for (const unit of restocked) unit.isRestocked = true;
  const names = [request.delivery && 'delivery', request.giftWrap && 'gift wrap'];
  const units = [...goods, ...paid.filter(({ name }) => names.includes(name))];
  payBack(order, units, Math.min(sum(units, worth), moneyLeft(order)), 'named');
  return true;
}

function refundAmount(order: Order, { amount, goodwill }: RefundOfAmount): boolean {
  if (amount > moneyLeft(order)) return false;
  if (!goodwill) order.inDoubt += amount;
  payBack(order, [], amount);
  return true;
}

export function end(order: Order): boolean {
  if (!['checkout', 'pending', 'open'].includes(order.stage)) return false;
  if (leaving(order).length > 0) return false;
  const units = paidAndUnsent(order).reverse();
  const owed = hasSent(order) ? grossOf(units) - order.inDoubt : Infinity;
  const amount = chargedBack(order) > 0 ? 0 : Math.min(owed, moneyLeft(order));
  if (amount > 0) payBack(order, units, amount);
  if (order.stage !== 'checkout') order.mails.cancellation += 1;
  order.stage = hasSent(order) ? 'closed' : 'canceled';
  return true;
}

/** An order ends by itself once nothing is left to send, and nothing could be owed. */
export function endIfNothingIsLeft(order: Order): void {
  const mayOwe = moneyLeft(order) > 0 && (!hasSent(order) || grossOf(paidAndUnsent(order)) > 0);
  if (!hasGoodsToCome(order) && !mayOwe && !order.isOnHold) end(order);
}

function paidAndUnsent({ units }: Order): Unit[] {
  return units.filter((unit) => unit.isPaid && !unit.sending && !unit.refund);
}

const worth = ({ gross, promised = 0 }: Unit) => gross - promised;

/** The money fills the units in the bill's order. One that was not named counts once it is full. */
function payBack(order: Order, units: Unit[], amount: number, how?: 'named'): void {
  let left = amount;
  const repayments = units
    .toSorted((a, b) => a.part - b.part)
    .map((unit) => {
      const own = Math.min(worth(unit), left);
      left -= own;
      unit.promised = (unit.promised ?? 0) + own;
      const counts = how === 'named' || worth(unit) === 0;
      if (counts) unit.refund = 'asked';
      return { index: order.units.indexOf(unit), amount: own, counts };
    });
  order.refunded += amount;
  order.underway.push({ of: 'refund', nth: ++order.refundsAsked, amount, units: repayments });
}

/** The first units that make up the lines, if there are enough. */
export function pick(units: Unit[], lines: Line[]): Unit[] | undefined {
  const picked = lines.map(({ sku, quantity }) => {
    const some = units.filter(({ name }) => name === sku).slice(0, quantity);
    return some.length === quantity ? some : undefined;
  });
  return picked.every((some) => some !== undefined) ? picked.flat() : undefined;
}
