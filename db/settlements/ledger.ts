import { and, count, desc, eq, gte, inArray, isNull, lt, max } from 'drizzle-orm';
import { db } from '../connection';
import { inBatches, only } from '../rows';
import { orderEvents, orders } from '../schema/orders';
import { charges, disputes, permissions, refunds } from '../schema/payments';
import { settlementRows as rows } from '../schema/settlements';
import type { Account } from './periods';

// The ledger, as the matching of settlements asks for it.

export type LedgerPart = Awaited<ReturnType<typeof readLedger>>;

function isOf({ environment, currency }: Account) {
  return and(eq(permissions.environment, environment), eq(permissions.currency, currency));
}

async function inAll<Row>(ids: string[], select: (ids: string[]) => Promise<Row[]>) {
  return (await Promise.all([...inBatches([...new Set(ids)])].map(select))).flat();
}

/** The account's payments that any of these ids of Amazon's names, with the rows matched to them. */
export async function readLedger(account: Account, objectIds: string[], permissionIds: string[]) {
  const named = await Promise.all([
    ...[charges.captureId, charges.amazonId].map((column) =>
      inAll(objectIds, (ids) =>
        db().select({ id: charges.paymentId }).from(charges).where(inArray(column, ids)),
      ),
    ),
    ...[refunds, disputes].map((table) =>
      inAll(objectIds, (ids) =>
        db().select({ id: table.paymentId }).from(table).where(inArray(table.amazonId, ids)),
      ),
    ),
    inAll(permissionIds, (ids) => selectPayments().where(inArray(permissions.amazonId, ids))),
  ]);
  const payments = await inAll(
    named.flat().map(({ id }) => id),
    (ids) => selectPayments().where(and(inArray(orders.id, ids), isOf(account))),
  );

  const ids = payments.map(({ id }) => id);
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

const DUE = {
  capture: {
    table: charges,
    amazonId: charges.captureId,
    amount: charges.captured,
    isDone: eq(charges.state, 'captured'),
    event: 'captured',
  },
  refund: {
    table: refunds,
    amazonId: refunds.amazonId,
    amount: refunds.amount,
    isDone: and(eq(refunds.state, 'completed'), eq(refunds.forced, false)),
    event: 'refunded',
  },
} as const;

/** What moved between two times and is in no settlement: how many, and the newest of them. */
export async function listUnsettled(
  account: Account,
  kind: keyof typeof DUE,
  { since, before, limit }: { since: Date; before: Date; limit: number },
) {
  const { table, amazonId, amount, isDone, event } = DUE[kind];
  // The ledger has no times. The order's timeline has.
  const at = max(orderEvents.at);
  const select = () =>
    db()
      .select({ amazonId, amount, orderNumber: orders.number, at: at.as('moved_at') })
      .from(table)
      .leftJoin(rows, and(eq(rows.ledgerId, table.id), eq(rows.kind, kind)))
      .innerJoin(orders, eq(orders.id, table.paymentId))
      .innerJoin(permissions, eq(permissions.id, orders.permissionId))
      .innerJoin(
        orderEvents,
        and(eq(orderEvents.orderId, orders.id), eq(orderEvents.amount, amount)),
      )
      .where(
        and(
          isDone,
          isNull(rows.id),
          isOf(account),
          eq(orderEvents.kind, event),
          gte(orderEvents.at, since),
        ),
      )
      .groupBy(table.id, orders.number)
      .having(lt(at, before.getTime()));

  const { total } = only(await db().select({ total: count() }).from(select().as('unsettled')));
  const found = total > 0 ? await select().orderBy(desc(at)).limit(limit) : [];
  return { total, items: found.map((item) => ({ ...item, kind, at: item.at ?? since })) };
}
