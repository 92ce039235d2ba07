import { claimOrdersToCheck, listOrderIdsToCheck } from '@/db/orders';
import { fromNow, MINUTE, now, SECOND } from '@/lib/clock';
import { inParallel } from '@/lib/jobs/background';
import { log } from '@/lib/log';
import { unresolvedCall } from '@/lib/payments/payment';
import { causedBy } from '@/lib/wire-log/cause';
import { carryOn, sync } from './advance';
import { LONGEST_WAIT, mustChange } from './change';
import { loadRecord, type OrderRecord } from './order-record';
import { giveUp, presumeChallengePassed, recover } from './setbacks';
import { confirmationOf, problemOf, setConfirmation, stopWaiting } from './states';

// The reconciler settles every order without help from a buyer, a merchant or a notification.

const AT_ONCE = 8;

/** Checks some of the orders whose time has come, and says whether there were any. */
export async function checkDueOrders(): Promise<boolean> {
  const ids = await claimOrdersToCheck(now(), fromNow(MINUTE), 4 * AT_ONCE);
  await inParallel(ids, AT_ONCE, (id) => checkOrLog(id, 0));
  return ids.length > 0;
}

/** Checks every order that expects news, without waiting for its time. Gives their number. */
export async function checkUnsettledOrders(): Promise<number> {
  const ids = await listOrderIdsToCheck(fromNow(LONGEST_WAIT));
  // Long enough for a call that hangs to time out, or a dead process's lease to end.
  const deadline = Date.now() + 20 * SECOND;
  await inParallel(ids, AT_ONCE, (id) => checkOrLog(id, deadline));
  return ids.length;
}

async function checkOrLog(orderId: string, deadline: number): Promise<void> {
  const record = await loadRecord(orderId);
  await causedBy('reconciler', () => checkOrder(record, deadline)).catch((err: unknown) => {
    log.warn({ err, orderNumber: record.order.number }, 'Could not check an order');
  });
}

/**
 * Repeats the call whose outcome is unknown, reads the payment, and ends a wait that is overdue.
 * @public
 */
export async function checkOrder(known: OrderRecord, deadline = 0): Promise<OrderRecord> {
  const { id } = known.order;
  const retried = await carryOn({ record: known }, 'background', deadline);
  // Still unknown. A change puts the next try off, by more each time.
  if (unresolvedCall(retried.payment)) return (await mustChange(id)).record;

  const synced = await sync(retried, 'background', (fresh) => {
    const { order } = fresh;
    if (order.wait?.for !== 'buyer') return;
    // An agreement does not show whether its challenge was passed. Before giving up, validating does.
    if (order.bill.plan && isOverdue(fresh) && !confirmationOf(order)) {
      setConfirmation(order, { via: 'validation' });
    }
    // The buyer may have approved at Amazon and closed the tab. Only trying to confirm tells.
    if (confirmationOf(order)) stopWaiting(order);
    // Not sooner, or the charge would fail a buyer who is still at their bank's page.
    else if (isOverdue(fresh)) presumeChallengePassed(fresh);
  });
  const record = await carryOn(synced, 'background', deadline);
  if (!isOverdue(record)) return record;

  const ended = await mustChange(id, async (fresh) => {
    const { stage, wait } = fresh.order;
    if (!isOverdue(fresh)) return;
    // A buyer who left their bank's check while fixing a card has their days to fix it again.
    if (stage.acceptedAt && wait?.for === 'buyer') await recover(fresh, 'authentication');
    else await giveUp(fresh, problemOf(fresh.order) ?? 'expired');
  });
  return carryOn(ended, 'background', deadline);
}

function isOverdue({ order: { wait }, payment }: OrderRecord): boolean {
  return wait !== null && 'deadline' in wait && wait.deadline <= now() && !unresolvedCall(payment);
}
