import { setTimeout as sleep } from 'node:timers/promises';
import { assertReachable, isReachable } from '@/lib/amazon';
import { SECOND } from '@/lib/clock';
import { inBackground } from '@/lib/jobs/background';
import { sendCall, takeUnresolvedCall } from '@/lib/payments/journal';
import { isQueued, unresolvedCall } from '@/lib/payments/payment';
import type { Urgency } from '@/lib/payments/quotas';
import { readPayment } from '@/lib/payments/sync';
import { mustChange, type Changed, type SureEdit } from './change';
import { loadFile, type OrderFile } from './order-file';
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
): Promise<OrderFile> {
  const changed = await mustChange(orderId, (file) => {
    assertReachable(file.payment.permission);
    return edit?.(file);
  });
  return awaitOutcome(changed, urgency);
}

/** The second half of `advance`, for a change that could have failed and has not. */
export async function awaitOutcome(changed: Changed, urgency: Urgency): Promise<OrderFile> {
  const { id, number } = changed.file.order;
  const work = carryOn(changed, urgency, Date.now() + PATIENCE);
  inBackground(work, { orderNumber: number });

  const timeIsUp = new Promise<null>((resolve) => {
    const timer = setTimeout(resolve, PATIENCE, null);
    const stop = () => clearTimeout(timer);
    work.then(stop, stop);
  });
  return (await Promise.race([work, timeIsUp])) ?? loadFile(id);
}

/**
 * Sends the journal's calls one after another, each reply leading to the next. If somebody else is
 * sending this order's call, as after a double click, it waits for them until `deadline`.
 */
export async function carryOn(
  { file, operation }: Changed,
  urgency: Urgency,
  deadline = 0,
): Promise<OrderFile> {
  const { id } = file.order;
  for (;;) {
    if (isQueued(file.payment) || !isReachable(file.payment.permission)) return file;
    const call = operation ?? (await takeUnresolvedCall(file.payment));
    if (call) {
      const reading = await sendCall(file.payment, call, urgency);
      if (!reading) return loadFile(id);
      ({ file, operation } = await mustChange(id, (fresh) => takeReading(fresh, reading)));
    } else if (unresolvedCall(file.payment) && Date.now() < deadline) {
      await sleep(40);
      // Loaded under the lock, or the order could be from before a reply and its calls from after.
      ({ file, operation } = await mustChange(id));
    } else {
      return file;
    }
  }
}

/** Reads the payment from Amazon, and enters it together with an edit that depends on it. */
export async function sync(
  { order, payment }: OrderFile,
  urgency: Urgency,
  { andThen }: { andThen?: SureEdit } = {},
): Promise<Changed> {
  const reading = await readPayment(payment, urgency);
  return mustChange(order.id, async (file) => {
    await takeReading(file, reading);
    await andThen?.(file);
  });
}
