import { setTimeout as sleep } from 'node:timers/promises';
import { assertReachable, isReachable } from '@/lib/amazon';
import { SECOND } from '@/lib/clock';
import { inBackground } from '@/lib/jobs/background';
import { sendCall, takeUnresolvedCall } from '@/lib/payments/journal';
import { isQueued, unresolvedCall } from '@/lib/payments/payment';
import type { Urgency } from '@/lib/payments/quotas';
import { readPayment } from '@/lib/payments/sync';
import { mustChange, type Changed, type SureEdit } from './change';
import { loadRecord, type OrderRecord } from './order-record';
import { takeReading } from './react';

/** How long a request waits for Amazon. The work goes on after that, without it. */
const PATIENCE = 12 * SECOND;

/**
 * For a request that somebody is waiting on: makes the edit, then carries the order as far as it
 * can go. Gives the order as it then stands, which may be with an outcome still unknown.
 */
export async function advance(
  orderId: string,
  urgency: Urgency,
  edit?: SureEdit,
): Promise<OrderRecord> {
  const changed = await mustChange(orderId, (record) => {
    assertReachable(record.payment.permission);
    return edit?.(record);
  });
  return awaitOutcome(changed, urgency);
}

/** The second half of `advance`, for a change that could have failed and has not. */
export async function awaitOutcome(changed: Changed, urgency: Urgency): Promise<OrderRecord> {
  const { id, number } = changed.record.order;
  const work = carryOn(changed, urgency, Date.now() + PATIENCE);
  inBackground(work, { orderNumber: number });

  const timeIsUp = new Promise<null>((resolve) => {
    const timer = setTimeout(resolve, PATIENCE, null);
    const stop = () => clearTimeout(timer);
    work.then(stop, stop);
  });
  return (await Promise.race([work, timeIsUp])) ?? loadRecord(id);
}

/**
 * Sends the journal's calls one after another, each reply leading to the next. If somebody else is
 * sending this order's call, as after a double click, it waits for them until `deadline`.
 */
export async function carryOn(
  { record, operation }: Changed,
  urgency: Urgency,
  deadline = 0,
): Promise<OrderRecord> {
  const { id } = record.order;
  for (;;) {
    if (isQueued(record.payment) || !isReachable(record.payment.permission)) return record;
    const call = operation ?? (await takeUnresolvedCall(record.payment));
    if (call) {
      // A repeat may get the reply that the first try got.
      const askedAt = operation && new Date();
      const reply = await sendCall(record.payment, call, urgency);
      if (!reply) return loadRecord(id);
      const reading = { askedAt, ...reply };
      ({ record, operation } = await mustChange(id, (fresh) => takeReading(fresh, reading)));
    } else if (unresolvedCall(record.payment) && Date.now() < deadline) {
      await sleep(40);
      // Loaded under the lock, or the order could be from before a reply and its calls from after.
      ({ record, operation } = await mustChange(id));
    } else {
      return record;
    }
  }
}

/** Reads the payment from Amazon, and enters it together with an edit that depends on it. */
export async function sync(
  { order, payment }: OrderRecord,
  urgency: Urgency,
  andThen?: SureEdit,
): Promise<Changed> {
  const reading = await readPayment(payment, urgency);
  return mustChange(order.id, async (record) => {
    await takeReading(record, reading);
    await andThen?.(record);
  });
}
