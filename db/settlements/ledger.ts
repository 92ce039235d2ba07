import { and, eq, inArray } from 'drizzle-orm';
import { db } from '../connection';
import { inBatches } from '../rows';
import { orders } from '../schema/orders';
import { charges, disputes, permissions, refunds } from '../schema/payments';
import { settlementRows as rows } from '../schema/settlements';
import type { Account } from './periods';

export type LedgerPart = Awaited<ReturnType<typeof readLedger>>;

/** Where each of Amazon's ids can lead to a payment. */
const ID_COLUMNS = [
  [charges, charges.captureId],
  [charges, charges.amazonId],
  [refunds, refunds.amazonId],
  [disputes, disputes.amazonId],
] as const;

export function isOf({ environment, currency }: Account) {
  return and(eq(permissions.environment, environment), eq(permissions.currency, currency));
}

/** The account's payments that any of these ids of Amazon's names, with the rows matched to them. */
export async function readLedger(account: Account, objectIds: string[], permissionIds: string[]) {
  let named = await inAll(permissionIds, (ids) =>
    selectPayments().where(inArray(permissions.amazonId, ids)).then(idsOf),
  );
  for (const [table, column] of ID_COLUMNS) {
    named = named.concat(
      await inAll(objectIds, (ids) =>
        db().select({ id: table.paymentId }).from(table).where(inArray(column, ids)).then(idsOf),
      ),
    );
  }
  const payments = await inAll(named, (ids) =>
    selectPayments().where(and(inArray(orders.id, ids), isOf(account))),
  );

  const ids = idsOf(payments);
  const { id, kind, match, ledgerId } = rows;
  return {
    payments,
    charges: await inAll(ids, (ids) =>
      db().select().from(charges).where(inArray(charges.paymentId, ids)),
    ),
    refunds: await inAll(ids, (ids) =>
      db().select().from(refunds).where(inArray(refunds.paymentId, ids)),
    ),
    disputes: await inAll(ids, (ids) =>
      db().select().from(disputes).where(inArray(disputes.paymentId, ids)),
    ),
    matched: await inAll(ids, (ids) =>
      db().select({ id, kind, match, ledgerId }).from(rows).where(inArray(rows.paymentId, ids)),
    ),
  };
}

function selectPayments() {
  return db()
    .select({ id: orders.id, permissionId: permissions.amazonId })
    .from(orders)
    .innerJoin(permissions, eq(permissions.id, orders.permissionId));
}

async function inAll<Row>(ids: string[], select: (ids: string[]) => Promise<Row[]>) {
  const found = [];
  for (const batch of inBatches([...new Set(ids)])) found.push(await select(batch));
  return found.flat();
}

function idsOf(found: { id: string }[]): string[] {
  return found.map(({ id }) => id);
}
