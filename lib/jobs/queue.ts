import { transaction } from '@/db/connection';
import { insertJob, takeBackJob } from '@/db/jobs';
import type { Notice } from '@/db/schema/shapes/notice';
import type { Venue } from '@/lib/amazon';
import { now } from '@/lib/clock';
import type { Messages } from '@/lib/i18n';
import type { HookName } from '@/lib/pricing/store-hooks';

export type OrderMail =
  | 'confirmation'
  | 'shipment'
  | 'tracking'
  | 'payment-trouble'
  | 'cancellation'
  | 'refund'
  | keyof Messages['requests']['mails'];
export type SubscriptionMail = 'start' | 'trouble' | 'end';

/** A way to pay that has feeds adds the jobs for them here, by `declare module`. */
export interface FeedJobs {}

/** Each kind of job with its payload. `lib/worker.ts` says which function runs it. */
export interface Jobs extends FeedJobs {
  'follow-notices': { orderId: string; notices: Notice[] };
  'sync-order': {
    orderId: string;
    refundId?: string;
    chargeback?: { amazonId: string; amount?: number; code?: string | null };
  };
  /** `about` is the id of the shipment's instruction, the ledger's refund or the buyer's request. */
  'order-mail': { orderId: string; mail: OrderMail; about?: number; revision?: number };
  'order-hook': {
    id: string;
    hook: HookName;
    orderId: string;
    amount: number | null;
    instructionId?: number;
  };
  'merchant-mail': { mailKey: string };
  'trace-payment': { protocol: string; amazonId: string; venue?: Venue };
  'track-delivery': { orderId: string; shipmentId: number };
  /** From an order to the subscription whose permission it is on. */
  'recurring-news': { permissionId: string };
  'subscription-mail': { subscriptionId: string; mail: SubscriptionMail; about: string };
  'fetch-settlements': { day: string };
  'announce-plan': { subscriptionId: string };
}

/** Call it in the transaction that causes the job, so that both happen or neither does. */
export async function enqueue<Kind extends keyof Jobs>(
  kind: Kind,
  payload: Jobs[Kind],
  { key, gathers, runAt = now() }: { key?: string; gathers?: boolean; runAt?: Date } = {},
): Promise<void> {
  await insertJob({
    kind,
    key: key && `${kind}:${key}`,
    gathers,
    payload,
    runAt,
    state: 'waiting',
  });
}

/** Adds to the job that waits under this key, or queues one. A job that has started is left alone. */
export function gather<Kind extends keyof Jobs>(
  kind: Kind,
  payload: Jobs[Kind],
  { key, runAt }: { key: string; runAt: Date },
  merge: (waiting: Jobs[Kind], added: Jobs[Kind]) => Jobs[Kind],
): Promise<void> {
  const job = { kind, key: `${kind}:${key}`, gathers: true, state: 'waiting' as const };
  return transaction(async () => {
    let next = { payload, runAt };
    // Another process can be gathering too, and then its job is taken in as well.
    while ((await insertJob({ ...job, ...next })).length === 0) {
      const [waiting] = await takeBackJob({ key: job.key });
      // Its key has its kind in it.
      if (waiting)
        next = {
          payload: merge(waiting.payload as Jobs[Kind], next.payload),
          runAt: waiting.runAt,
        };
    }
  });
}
