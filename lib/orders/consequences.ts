import { beforeCommit } from '@/db/connection';
import { returnUse } from '@/db/promotions';
import type { Units } from '@/db/schema/shapes/order';
import { returnStock } from '@/db/stock';
import { refundRequests } from '@/lib/books/order-books';
import { balancesOf, quantityIn } from '@/lib/books/balances';
import { pointsDue } from '@/lib/books/kept';
import { saveEntries } from '@/lib/books/save';
import { now } from '@/lib/clock';
import { invoiceNewEntries } from '@/lib/invoices/issue';
import { settlePoints } from '@/lib/promotions/spending';
import type { OrderRecord } from './order-record';
import { isActive, isCalledOff } from './states';

/**
 * Notes where an order stands, and gives a function that writes what its change since then means
 * for the books, invoices, stock, its code and its points. That locks rows in the order that checkout does.
 */
export function watchConsequences(record: OrderRecord): () => Promise<void> {
  const statusBefore = record.order.stage.status;
  const entriesBefore = record.entries.length;
  const shelvedBefore = unitsShelved(record);

  return async () => {
    const { order } = record;
    const entries = record.entries.slice(entriesBefore);
    await saveEntries(record, entries, now());
    // Last of all, so that nobody holds the series of numbers while waiting for another lock.
    if (entries.length > 0) {
      beforeCommit(() => invoiceNewEntries(record, record.entries.slice(0, entriesBefore)));
    }

    const shelved = unitsShelved(record).flatMap(({ sku, quantity: all }) => {
      const quantity = all - quantityIn([{ units: shelvedBefore }], sku);
      return quantity > 0 ? { sku, quantity } : [];
    });
    if (shelved.length > 0) await returnStock(shelved);

    const hasEnded = !isActive(order) && order.stage.status !== statusBefore;
    // Once a part has gone out, the code stays used.
    if (hasEnded && isCalledOff(order) && order.bill.promo) await returnUse(order.bill.promo.code);
    if (hasEnded || entries.length > 0) await settlePoints(order, pointsDue(record));
  };
}

/** All that the order has put back into stock: what will never leave, and what came back. */
function unitsShelved(record: OrderRecord): Units[] {
  const returns = refundRequests(record, 'done');
  return balancesOf(record, 'paid').flatMap(({ sku, whole, shipped, calledOff }) => {
    if (sku === null) return [];
    const unsent = isActive(record.order) ? calledOff.quantity : whole.quantity - shipped;
    return { sku, quantity: unsent + quantityIn(returns, sku) };
  });
}
