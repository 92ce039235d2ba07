import { known, sum } from './arithmetic';
import { capture } from './checkout';
import { bear, spreadAnew } from './losses';
import { grossOf, hasGoodsToCome, leaving, type Movement, type Order, type Unit } from './order';
import { endIfNothingIsLeft } from './requests';

// Money takes a while to move, and nobody waits for it. So a movement may take effect before or
// after each later request or movement, and the model follows every way.

/** The order as it is, and as it may be once some of its movements have taken effect. */
export function meanwhile(order: Order): Order[] {
  return furtherOn([order]);
}

function furtherOn(orders: Order[]): Order[] {
  const later = orders.flatMap((order) => order.underway.flatMap((_, at) => after(order, at)));
  return later.length === 0 ? orders : [...orders, ...furtherOn(distinct(later))];
}

export function eventually(order: Order): Order[] {
  return meanwhile(order).filter(({ underway }) => underway.length === 0);
}

/** The order once one of its movements has taken effect, or has been declined. */
export function after(before: Order, index: number): Order[] {
  const movement = before.underway[index];
  if (!movement) return [];

  const outcomes = [complete];
  if (movement.of === 'shipment' && before.hasShakyCard) {
    outcomes.push(decline);
    // Only beside a pre-order are downloads declined while the buyer is there to pick another card.
    const isAtCheckout = leaving(before).every(({ kind }) => kind === 'download');
    if (isAtCheckout && before.authorized === 0) outcomes.push(completeWithNewCard);
  }
  return outcomes.map((outcome) => {
    const order = structuredClone(before);
    order.underway.splice(index, 1);
    outcome(order, movement);
    return order;
  });
}

function complete(order: Order, movement: Movement): void {
  switch (movement.of) {
    case 'shipment':
      return ship(order, leaving(order));
    case 'refund':
      refund(order, movement);
      return endIfNothingIsLeft(order);
    case 'chargeback':
      order.isOnHold = true;
      return bear(order, { kind: 'chargeback', amount: movement.amount });
    case 'chargeback won':
      order.losses = order.losses.filter(({ kind }) => kind !== 'chargeback');
  }
}

function decline(order: Order): void {
  for (const unit of leaving(order)) delete unit.sending;
  order.isOnHold = true;
}

function completeWithNewCard(order: Order, movement: Movement): void {
  order.authorized = grossOf(order.units);
  order.hasOpenAuthorization = true;
  complete(order, movement);
}

function ship(order: Order, units: Unit[]): void {
  capture(order, units);
  for (const unit of units) unit.sending = 'done';
  if (units.some(({ kind }) => kind === 'parcel')) order.mails.shipment += 1;
  if (!hasGoodsToCome(order)) order.stage = 'shipped';
}

/** What is not for a unit is goodwill. */
function refund(order: Order, { nth, amount, units }: Movement & { of: 'refund' }): void {
  for (const { index, amount, counts } of units) {
    const unit = known(order.units[index], 'that unit');
    unit.paidBack = (unit.paidBack ?? 0) + amount;
    if (counts) unit.refund = 'done';
  }
  const left = amount - sum(units, (each) => each.amount);
  spreadAnew(order);
  if (left > 0) bear(order, { kind: 'goodwill', amount: left, nth });
}

export function distinct<Item>(items: Item[]): Item[] {
  if (items.length < 2) return items;
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
