import type { Notice } from '@/db/schema/shapes/notice';
import { fromNow } from '@/lib/clock';
import { enqueue, gather, type Jobs } from '@/lib/jobs/queue';
import type { Hint } from '@/lib/payments/gateway';
import { awaitsReply, mayBeNews } from '@/lib/payments/notices';
import { readPayment, type Reading } from '@/lib/payments/sync';
import { carryOn } from './advance';
import { mustChange } from './change';
import { loadRecord, type OrderRecord } from './order-record';
import { takeReading } from './react';

// What a notification leads to: a read of the object that it names, unless it can be no news.

/** The notifications that reach an order within this time are followed up together. */
export const GATHERING_TIME = 500;

export function queueNotices(orderId: string, notices: Notice[]): Promise<void> {
  return gather(
    'follow-notices',
    { orderId, notices },
    { key: orderId, runAt: fromNow(GATHERING_TIME) },
    (waiting, added) => ({ orderId, notices: [...waiting.notices, ...added.notices] }),
  );
}

export async function followNotices({ orderId, notices }: Jobs['follow-notices']): Promise<void> {
  let record = await loadRecord(orderId);
  const read = new Set<string>();
  const later: Notice[] = [];
  const errors: unknown[] = [];

  for (const notice of notices) {
    const { payment } = record;
    if (read.has(notice.id) || !mayBeNews(payment, notice)) continue;
    if (awaitsReply(payment, notice)) {
      later.push(notice);
      continue;
    }
    read.add(notice.id);
    const { id, kind } = notice;
    const hint: Hint = { only: id, refundId: kind === 'refund' ? id : undefined };
    try {
      record = await enter(orderId, await readPayment(payment, 'background', hint));
    } catch (error) {
      // One object that cannot be read must not hide the news of the next.
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
  if (later.length > 0) await queueNotices(orderId, later);
}

/**
 * Queues a read of the whole payment, or of a chargeback.
 * @public
 */
export async function queueRead(job: Jobs['sync-order']): Promise<void> {
  const key = [job.orderId, job.chargeback?.amazonId].join(':');
  await enqueue('sync-order', job, { key, gathers: true, runAt: fromNow(GATHERING_TIME) });
}

/** Only a job that the first release has left in the queue has a `refundId`. */
export async function syncOrder({ orderId, refundId, chargeback }: Jobs['sync-order']) {
  // Of a chargeback, Checkout v1 has no more than its signed message.
  const { amazonId, amount, code: reason } = chargeback ?? {};
  const told = amazonId ? [{ amazonId, amount, reason, state: 'open' as const }] : [];

  const act = ({ disputes = [], ...reading }: Reading) =>
    enter(orderId, { ...reading, disputes: [...disputes, ...told] });

  const { payment } = await loadRecord(orderId);
  const hint = { only: amazonId, refundId, disputeId: amazonId };
  const reading = await readPayment(payment, 'background', hint).catch(async (error: unknown) => {
    // The hold does not wait until Amazon can be asked.
    if (chargeback) await act({ seenAt: new Date() });
    throw error;
  });
  await act(reading);
}

async function enter(orderId: string, reading: Reading): Promise<OrderRecord> {
  const changed = await mustChange(orderId, (record) => takeReading(record, reading));
  // Also a call that has had no answer: the notification may be about that.
  return carryOn(changed, 'background');
}
