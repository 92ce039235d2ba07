import { expect } from 'vitest';
import { listEntries } from '@/db/books';
import { fromDecimal, sum } from '@/lib/money';
import { syncOrder } from '@/lib/orders/follow-up';
import type { OrderRecord } from '@/lib/orders/order-record';
import type { Sandbox } from '@/scripts/stack/servers';
import { ledgerRowsOf, reload } from './orders';
import { ways } from './ways';

/** An order's entries, each as `kind sku-or-item quantity gross tax`. */
export async function entriesOf({ order }: OrderRecord) {
  return (await listEntries(order.id)).map(({ kind, sku, item, quantity, gross, tax }) =>
    [kind, sku ?? item ?? '-', quantity, gross, tax].join(' '),
  );
}

/** What Amazon says that the merchant has kept of an order, and has given back of their own accord. */
export async function keptAtAmazon(sandbox: Sandbox, { order, payment }: OrderRecord) {
  const rows = await ledgerRowsOf(sandbox, { order, payment });
  const amount = (text: string) => fromDecimal(text, order.bill.currency);
  const captured = sum(rows, (row) => amount(row.captured));
  const refunded = sum(rows, (row) => amount(row.refunded) - amount(row.debited));
  const chargedBack = sum(
    rows.flatMap((row) => row.chargebacks),
    (one) => (one.outcome === 'won' ? 0 : amount(one.amount)),
  );
  return { captured, refunded, kept: captured - refunded - chargedBack };
}

/** The law of the books, with Amazon's figures on the other side. */
export async function expectTheLaw(sandbox: Sandbox, record: OrderRecord) {
  const entries = await listEntries(record.order.id);
  expect(sum(entries, ({ gross }) => gross)).toBe((await keptAtAmazon(sandbox, record)).kept);
}

/** The buyer disputes a capture, and the shop hears of it as its protocol tells. */
export async function chargeBack(
  sandbox: Sandbox,
  known: OrderRecord,
  { amount, debit, capture = 0 }: { amount: string; debit?: boolean; capture?: number },
) {
  const { order, payment } = await reload(known);
  const charge = payment.charges.filter(({ state }) => state === 'captured')[capture]!;
  const amazonId = await sandbox.control.raiseChargeback(charge.amazonId, { amount, debit });
  const way = ways.find(({ name }) => name === payment.permission.protocol);
  const told = !way.has('dispute-answers') && fromDecimal(amount, order.bill.currency);
  await syncOrder({ orderId: order.id, chargeback: { amazonId, amount: told || undefined } });
  return amazonId;
}
