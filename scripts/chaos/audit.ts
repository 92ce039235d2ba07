import type { Fault, Finding } from './faults';
import { sum } from './model/arithmetic';
import { unitsTaken } from './model/facts';
import type { Order } from './model/order';
import type { Recording } from './recording';
import { judge } from './verdict';

/** Compares what happened with what the model says should have. It must find nothing. */
export function audit(recording: Recording): Finding[] {
  const verdicts = recording.stories.map((story) => judge(recording, story));
  const orders = verdicts.flatMap(({ outcome }) => outcome?.orders ?? []);
  const as = (fault: Fault, texts: string[]) => texts.map((text) => ({ fault, text }));
  return [
    ...verdicts.flatMap(({ findings }) => findings),
    ...as('stray', [...recording.orphans, ...strayOrders(recording)]),
    ...as('books', wrongBooks(recording)),
    ...as('invoices', recording.invoices),
    ...as('stock', wrongStock(recording, orders)),
    ...as('points', wrongBalances(recording)),
    ...as('mailedTwice', repeats(recording.queuedMails)),
    ...as('unsettled', recording.unsettled),
    ...as('payouts', [...(recording.settlements?.leftOver ?? []), ...wrongPayouts(recording)]),
  ];
}

/** An order whose number no buyer was told must have come to nothing. */
function strayOrders({ stories, orders }: Recording): string[] {
  const told = new Set(stories.flatMap((story) => story.orders));
  return Object.entries(orders)
    .filter(([number]) => !told.has(number))
    .filter(([, seen]) => seen.status !== 'abandoned' || seen.authorized || seen.pointsSpent)
    .map(([number, { status, authorized }]) => `${number}: ${status}, ${authorized} authorized`);
}

/** The shop mirrors Amazon, and an order's entries add up to the money that stayed. */
function wrongBooks({ orders }: Recording): string[] {
  return Object.entries(orders).flatMap(([number, seen]) => {
    const { captured, refunded, chargedBack, shop, booked } = seen;
    const atAmazon = [captured, refunded, chargedBack, captured - refunded - chargedBack].join();
    const inShop = [shop.captured, shop.refunded, shop.chargedBack, booked].join();
    if (inShop === atAmazon) return [];
    return `${number}: captured, refunded, charged back and kept are ${inShop}, not ${atAmazon}`;
  });
}

/** The shop's own lists would also be empty if it had matched nothing, or to the wrong orders. */
function wrongPayouts({ orders, settlements }: Recording): string[] {
  if (!settlements) return [];
  return Object.entries(orders).flatMap(([number, { captured, refunded, chargedBack }]) => {
    const [settled = 0, kept] = [settlements.gross[number], captured - refunded - chargedBack];
    return settled === kept ? [] : `${number}: ${settled} is settled, not ${kept}`;
  });
}

function wrongStock({ stock }: Recording, orders: Order[]): string[] {
  const taken = orders.flatMap(unitsTaken);
  return Object.entries(stock).flatMap(([sku, { before, after }]) => {
    const left = before - taken.filter(({ name }) => name === sku).length;
    return after === left && left >= 0 ? [] : `${sku}: ${after} in stock, and ${left} left`;
  });
}

function wrongBalances({ orders, points }: Recording): string[] {
  const owed = sum(Object.values(orders), (seen) => seen.pointsEarned - seen.pointsSpent);
  return points === owed ? [] : [`The balances add up to ${points}, not ${owed}`];
}

function repeats(texts: string[]): string[] {
  return texts.toSorted().filter((text, index, sorted) => text === sorted[index - 1]);
}
