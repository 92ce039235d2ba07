import { and, count, desc, eq, gte, isNotNull, isNull, lt, max, notInArray } from 'drizzle-orm';
import { unlistedWays } from '@/lib/payments/ways';
import { db } from '../connection';
import { only } from '../rows';
import { orderEvents, orders } from '../schema/orders';
import { charges, permissions, refunds } from '../schema/payments';
import { settlementRows as rows } from '../schema/settlements';
import { isOf } from './ledger';
import type { Account } from './periods';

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
  const unlisted = unlistedWays.map(({ id }) => id);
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
          notInArray(permissions.protocol, unlisted),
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

/** How many of the account's orders stand on this way to pay. */
export async function countOrdersOn(account: Account, protocol: string): Promise<number> {
  const rows = await db()
    .select({ total: count() })
    .from(orders)
    .innerJoin(permissions, eq(permissions.id, orders.permissionId))
    .where(and(isOf(account), eq(permissions.protocol, protocol), isNotNull(orders.acceptedAt)));
  return only(rows).total;
}
