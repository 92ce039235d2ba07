import { existsSync } from 'node:fs';
import {
  findWhatWasLost,
  listOpenAndRecentOrderIds,
  listPendingRestores,
  listUnfinishedCheckouts,
  markCaughtUp,
  setInvoiceMark,
} from '@/db/restores';
import { readSqlite } from '@/db/sqlite';
import { isReachable } from '@/lib/amazon';
import { waysInUse } from '@/lib/amazon-keys';
import { refundRequests } from '@/lib/books/order-books';
import { DAY, now } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { inParallel } from '@/lib/jobs/background';
import { log } from '@/lib/log';
import { sync } from '@/lib/orders/advance';
import { loadRecord, type OrderRecord } from '@/lib/orders/order-record';
import { note } from '@/lib/orders/timeline';
import { skipCall } from '@/lib/payments/journal';
import { totalsOf, type Payment } from '@/lib/payments/payment';
import { findWay } from '@/lib/payments/ways';
import { settings } from '@/lib/settings';
import { trace, unlessGone, type Lead } from './strays';

const AT_ONCE = 8;
/** A finished order can still be refunded. Further back, only a replaced database shows which. */
const RECENT = 30 * DAY;
/** Neither a draft order reference nor a checkout session lives longer. */
const CHECKOUT_LIFE = DAY;

/**
 * If the database is a backup, reads from Amazon all that can have happened since. It moves no
 * money. It throws unless it gets through, and then starts over the next time.
 */
export async function catchUpAfterRestore(): Promise<{ ordersRead: number } | null> {
  const pending = await listPendingRestores();
  if (pending.length === 0) return null;
  await setInvoiceMark(randomId(4).toUpperCase());

  const lost = await askReplacedDatabase(pending.findLast((row) => row.replacedFile)?.replacedFile);
  const orderIds = new Set([...(await listOpenAndRecentOrderIds(RECENT)), ...lost.movedOrderIds]);
  await allOf(orderIds, catchUpOrder);
  await allOf(lost.leads, trace);
  await allOf(await checkoutLeads(), trace);

  await markCaughtUp(now());
  return { ordersRead: orderIds.size };
}

async function catchUpOrder(orderId: string): Promise<void> {
  const before = await loadRecord(orderId);
  if (!isReachable(before.payment.permission)) return;

  await sync(before, 'background', async (record) => {
    await accountForRefunds(record, before.payment);
    const hasMoved = moneyOf(record.payment) !== moneyOf(before.payment);
    if (hasMoved) note(record, 'restored', { needsAttention: true });
  }).catch(unlessGone);
}

function moneyOf(payment: Payment): string {
  const { captured, capturing, refunded, refunding } = totalsOf(payment);
  return `${captured + capturing} ${refunded + refunding}`;
}

/**
 * The journal has lost the refunds that have just come to light. A new one would get the reference
 * id of the first of them, and Amazon would take it for a repeat and pay nothing.
 */
async function accountForRefunds(record: OrderRecord, before: Payment): Promise<void> {
  // For a refund that was under way, a repeat is just what is wanted.
  if (refundRequests(record, 'waiting').length > 0) return;
  for (const { captureId, amount } of record.payment.refunds.slice(before.refunds.length)) {
    const label = { storeName: '', orderNumber: record.order.number, note: '' };
    await skipCall(record.payment, { kind: 'refund', captureId, amount, label });
  }
}

async function askReplacedDatabase(file?: string | null) {
  const nothing = { movedOrderIds: [], leads: [] };
  if (!file || !existsSync(file)) return nothing;
  try {
    const lost = await readSqlite(file, findWhatWasLost);
    const leads = lost.lostOrders
      .filter(({ permission }) => isReachable(permission))
      .map(({ number, bill, permission }): Lead => ({
        ...permission,
        // A session shows its charge, which a permission does not.
        amazonId: isFoundBySession(permission) ? null : permission.amazonId,
        orderNumber: number,
        total: bill.total,
      }));
    return { movedOrderIds: lost.movedOrderIds, leads };
  } catch (err) {
    log.warn({ err, file }, 'The replaced database cannot be read, so its orders give no leads');
    return nothing;
  }
}

function isFoundBySession({ kind, protocol, sessionId }: Lead): boolean {
  return kind === 'one-time' && Boolean(sessionId && findWay(protocol)?.leadOf?.(sessionId));
}

async function checkoutLeads(): Promise<Lead[]> {
  const unfinished = await listUnfinishedCheckouts(CHECKOUT_LIFE);
  return unfinished.flatMap(({ amazonId, orderNumber, venue }): Lead[] => {
    if (venue && !isReachable(venue)) return [];
    return waysInUse(settings()).flatMap((way) => {
      const lead = way.leadOf?.(amazonId);
      return lead ? { ...lead, protocol: way.id, orderNumber } : [];
    });
  });
}

/** Stops at the first failure, but lets the work under way end before it throws. */
async function allOf<T>(items: Iterable<T>, work: (item: T) => Promise<void>): Promise<void> {
  const failures: unknown[] = [];
  await inParallel(items, AT_ONCE, async (item) => {
    if (failures.length === 0) await work(item).catch((error: unknown) => failures.push(error));
  });
  if (failures.length === 0) return;
  const message = 'The database is a backup, and Amazon could not be asked what happened since.';
  throw new Error(message, { cause: failures[0] });
}
