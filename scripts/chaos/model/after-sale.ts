import { chargedBack, hasSent, leaving, type Order, type Unit } from './order';
import { end, pick, refundLines, take } from './requests';
import type { Line, OrderRequest } from './story';

// What a buyer can do with their order, after docs/returns.md. As in requests.ts, a rule gives
// false if the shop should have refused.

export function takeAny(order: Order, request: OrderRequest): boolean {
  switch (request.to) {
    case 'print slip':
      order.isHandedOver = true;
      return true;
    case 'fetch download':
      order.isFetched = true;
      return order.units.some(({ kind, sending }) => kind === 'download' && sending === 'done');
    case 'call off':
      return order.cancellation !== undefined || callOff(order);
    case 'ask to return':
      return askToReturn(order, request.lines);
    case 'approve return':
    case 'decline return':
      order.mails.request += 1;
      return true;
    case 'receive return':
      return receive(order, request.restock);
    default:
      return take(order, request);
  }
}

function callOff(order: Order): boolean {
  const isWaiting = order.stage === 'pending' || order.stage === 'open';
  const mayHaveLeft =
    order.isHandedOver || leaving(order).length > 0 || sentByPost(order).length > 0;
  if (mayHaveLeft || (isWaiting && order.isOnHold) || chargedBack(order) > 0) {
    order.cancellation = 'asked';
    order.mails.request += 1;
    return isWaiting;
  }

  order.cancellation = 'done';
  if (!isWaiting && order.stage !== 'shipped') return false;
  if (hasSent(order) && !order.isFetched && order.refundsAsked === 0) {
    for (const unit of order.units) delete unit.sending;
    order.stage = 'open';
  }
  return end(order);
}

/** It takes the units that the merchant's next refund would, so such a refund counts for it. */
function askToReturn(order: Order, lines: Line[]): boolean {
  const sent = sentByPost(order);
  const toRefund = pick(
    sent.filter(({ refund }) => !refund),
    lines,
  );
  const toRestock =
    pick(
      sent.filter(({ isRestocked }) => !isRestocked),
      lines,
    ) ?? [];
  if (!toRefund || chargedBack(order) > 0) return false;

  const indexes = (units: Unit[]) => units.map((unit) => order.units.indexOf(unit));
  order.returning = { toRefund: indexes(toRefund), toRestock: indexes(toRestock) };
  order.mails.request += 1;
  return true;
}

function receive(order: Order, restock: boolean): boolean {
  const { returning, units } = order;
  if (!returning) return false;
  delete order.returning;
  order.mails.request += 1;
  const at = (indexes: number[]) => units.filter((_, index) => indexes.includes(index));
  if (restock) for (const unit of at(returning.toRestock)) unit.isRestocked = true;

  const owed = at(returning.toRefund).filter(({ refund }) => !refund);
  const lines = [...new Set(owed.map(({ name }) => name))].map((sku) => ({
    sku,
    quantity: owed.filter(({ name }) => name === sku).length,
  }));
  return lines.length === 0 || refundLines(order, { to: 'refund lines', lines });
}

function sentByPost({ units }: Order): Unit[] {
  return units.filter(({ kind, sending }) => kind === 'parcel' && sending === 'done');
}
