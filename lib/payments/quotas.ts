import { setTimeout as sleep } from 'node:timers/promises';
import { takeToken, type Rate } from '@/db/buckets';
import { settings } from '@/lib/settings';

/** Whether a buyer is waiting for the answer. */
export type Urgency = 'buyer' | 'background';

type Quota = Record<'live' | 'sandbox', [burst: number, perSecond: number]>;

// Amazon keeps a token bucket for each call. The first pattern that fits a call's name applies.
const quotas: [RegExp, Quota][] = [
  [/^Get\w+Details$/, { live: [20, 2], sandbox: [5, 1] }],
  [/^CreateCheckoutSession$/, { live: [40, 16], sandbox: [5, 1] }],
  [/^GetCheckoutSession$/, { live: [40, 8], sandbox: [10, 1] }],
  [/^UpdateCheckoutSession$/, { live: [20, 8], sandbox: [5, 1] }],
  [/CheckoutSession$|^CaptureCharge$/, { live: [20, 4], sandbox: [2, 1] }],
  [/^Create(Charge|Refund)$/, { live: [10, 4], sandbox: [2, 1] }],
  [/^Get(Charge|Refund)$/, { live: [20, 4], sandbox: [5, 1] }],
  [/^GetChargePermission$/, { live: [20, 4], sandbox: [10, 1] }],
  [/^UpdateChargePermission$/, { live: [10, 2], sandbox: [5, 1] }],
  [/^(CancelCharge|CloseChargePermission)$/, { live: [10, 2], sandbox: [2, 1] }],
  [/^CreateDeliveryTracker$/, { live: [10, 1], sandbox: [1, 1] }],
  [/^SubmitFeed$/, { live: [15, 1 / 120], sandbox: [15, 1 / 120] }],
  [/^GetFeedSubmissionList$/, { live: [10, 1 / 45], sandbox: [10, 1 / 45] }],
  [/^Get(FeedSubmissionResult|Report)$/, { live: [15, 1 / 60], sandbox: [15, 1 / 60] }],
];
const otherCalls: Quota = { live: [10, 1], sandbox: [2, 0.5] };

/** Waits until Amazon would take the call. All of the shop's processes share the buckets. */
export async function pace(action: string, urgency: Urgency): Promise<void> {
  const rate = rateOf(action, urgency);
  if (!rate) return;
  while (!(await takeToken(`amazon:${action}`, rate))) await sleep(rate.everyMs / 4);
}

function rateOf(action: string, urgency: Urgency): Rate | null {
  const level = settings().quotas;
  if (level === 'off') return null;
  const quota = quotas.find(([pattern]) => pattern.test(action))?.[1] ?? otherCalls;
  const [burst, perSecond] = quota[level];
  return {
    // Background work leaves half of the bucket, so a buyer always gets the next token.
    burst: urgency === 'buyer' ? burst : Math.ceil(burst / 2),
    // A little slower than Amazon refills, for calls that bunch up on the way.
    everyMs: Math.ceil(1050 / perSecond),
  };
}
