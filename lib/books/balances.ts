import type { Part, Share, Sum } from '@/db/schema/shapes/bill';
import type { Units } from '@/db/schema/shapes/order';
import { sum } from '@/lib/money';
import { grossOf, partsOf } from '@/lib/pricing/parts';
import { booked, refundRequests, shipments, type OrderBooks, type Request } from './order-books';
import { fill, minus, total } from './shares';

/** Where one part of the bill stands. */
export interface Balance extends Pick<Part, 'of' | 'sku' | 'points'> {
  /** Its place in the bill. */
  part: number;
  whole: Sum;
  /** Units that have left, and units in a shipment that waits for its payment. */
  shipped: number;
  shipping: number;
  sold: Sum;
  /** Refunded after they left, and refunded in place of leaving. */
  returned: Sum;
  calledOff: Sum;
}

/** A refund is `promised` from its request on, unless it is declined, and `paid` once complete. */
export type Counting = 'promised' | 'paid';

export function balancesOf(books: OrderBooks, counting: Counting = 'promised'): Balance[] {
  const { bill } = books.order;
  const gone = shipments(books, 'done');
  const goneOrGoing = shipments(books, 'done', 'waiting');
  const refunded = refundRequests(books, 'waiting', 'done', 'failed').flatMap((request) =>
    sharesCovered(request, amountOf(books, request, counting)),
  );

  // Delivery and gift wrap go with the first parcel.
  function unitsIn(parcels: Request[], sku: string | null): number {
    if (sku !== null) return quantityIn(parcels, sku);
    return Number(bill.lines.some((line) => line.ships && quantityIn(parcels, line.sku) > 0));
  }

  return partsOf(bill).map((billed, part) => {
    const { of, sku, quantity, tax, points } = billed;
    const shares = refunded.filter((share) => share.part === part);
    const onCancelling = booked(
      books,
      (entry) => entry.part === part && entry.kind === 'refund' && !entry.instructionId,
    );
    return {
      ...{ part, of, sku, points },
      whole: { quantity, gross: grossOf(billed, bill), tax },
      shipped: unitsIn(gone, sku),
      shipping: unitsIn(goneOrGoing, sku) - unitsIn(gone, sku),
      sold: booked(books, (entry) => entry.part === part && entry.kind === 'sale'),
      returned: total(shares.filter(({ isUnsent }) => !isUnsent)),
      calledOff: minus(total(shares.filter(({ isUnsent }) => isUnsent)), onCancelling),
    };
  });
}

/** How much of a refund request counts. It can take several refunds, each with its own fate. */
export function amountOf({ payment }: OrderBooks, request: Request, counting: Counting): number {
  const refunds = payment.refunds.filter(({ purpose }) => purpose === String(request.id));
  const amountIn = (isCounted: (state: string) => boolean) =>
    sum(refunds, ({ state, amount }) => (isCounted(state) ? amount : 0));

  if (counting === 'paid') return amountIn((state) => state === 'completed');
  if (request.state === 'waiting')
    return request.amount - amountIn((state) => state === 'declined');
  return amountIn((state) => state !== 'declined');
}

/** The parts that so much of a request pays for. What is left over is goodwill. */
export function sharesCovered(request: Request, money: number): Share[] {
  return money > 0 || request.amount === 0 ? fill(request.shares ?? [], money) : [];
}

export function quantityIn(parcels: { units: Units[] }[], sku: string): number {
  const units = parcels.flatMap((parcel) => parcel.units);
  return sum(units, (unit) => (unit.sku === sku ? unit.quantity : 0));
}
