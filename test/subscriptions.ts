import { like } from 'drizzle-orm';
import { db, transaction } from '@/db/connection';
import { mails } from '@/db/schema/mails';
import { orders } from '@/db/schema/orders';
import { subscriptions } from '@/db/schema/subscriptions';
import { startOfDay } from '@/lib/calendar';
import { DAY, now, SECOND } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { toDecimal } from '@/lib/money';
import type { OrderRecord } from '@/lib/orders/order-record';
import { settings } from '@/lib/settings';
import { act, type ActionRequest } from '@/lib/subscriptions/actions';
import { listPlanChanges } from '@/lib/subscriptions/plan-change';
import { takeNews } from '@/lib/subscriptions/reconcile';
import { loadRecord } from '@/lib/subscriptions/subscription-record';
import { subscriptionJson } from '@/lib/subscriptions/subscription-json';
import { reconcileNow } from '@/lib/worker';
import type { Sandbox } from '@/scripts/stack/servers';

/** What a test does with one subscription, and what it looks at. */
export async function subscriberOf(sandbox: Sandbox, first: OrderRecord) {
  const { id } = first.order;
  const { amazonId } = first.payment.permission;
  await takeNews({ permissionId: id });

  return {
    id,
    amazonId,
    first,
    read: async () => subscriptionJson(await loadRecord(id)),
    act: async (wish: ActionRequest, key = randomId()) => act(await loadRecord(id), key, wish),
    atAmazon: (deed: 'fix-card' | 'close') =>
      sandbox.control.call('POST', `/_control/permissions/${amazonId}/${deed}`, {}),
    /** Each amount that Amazon has captured, oldest first. */
    async charges() {
      const rows = (await sandbox.control.ledger()).filter((row) => row.permissionId === amazonId);
      return rows.map(({ captured }) => captured).filter((amount) => Number(amount) > 0);
    },
    async mails() {
      const rows = await db()
        .select()
        .from(mails)
        .where(like(mails.key, `${id}:subscription-%`));
      return rows.sort((a, b) => a.id - b.id);
    },
  };
}

/** The request that the page would send for a plan. */
export async function changeTo({ id }: { id: string }, sku: string) {
  const changes = await listPlanChanges(await loadRecord(id));
  const { plan, firstCharge } = changes.find((change) => change.plan.line.sku === sku)!;
  const amounts = {
    total: toDecimal(plan.total, settings().currency),
    firstCharge: toDecimal(firstCharge, settings().currency),
  };
  return { action: 'change-plan', sku, ...amounts } as const;
}

/** Lets days pass at Amazon with the shop switched off, and then has it catch up. */
export async function passDays(sandbox: Sandbox, days: number) {
  await sandbox.control.advanceClock((days * DAY) / SECOND);
  await reconcileNow();
}

/** The same, up to noon on a day of the shop's calendar. */
export async function passUntil(sandbox: Sandbox, day: string | null) {
  await sandbox.control.advanceClock(secondsUntil(day!));
  await reconcileNow();
}

/** @public */
export function secondsUntil(day: string) {
  return Math.ceil((startOfDay(day).getTime() + DAY / 2 - now().getTime()) / SECOND);
}

/** For `afterEach`, or each test's weeks would renew the subscriptions of all the tests before it. */
export function stopChecking() {
  return transaction(async (tx) => {
    await tx.update(subscriptions).set({ checkAt: null });
    await tx.update(orders).set({ checkAt: null });
  });
}
