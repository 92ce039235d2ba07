import { setTimeout as sleep } from 'node:timers/promises';
import { takeToken } from '@/db/buckets';
import { SECOND } from '@/lib/clock';
import { settings } from '@/lib/settings';
import { singleton } from '@/lib/singleton';

/** Who waits for the answer: a buyer with an order, one who has none yet, or nobody. */
export type Urgency = 'buyer' | 'checkout' | 'background';

type Quota = Record<'live' | 'sandbox', [burst: number, perSecond: number]>;

// Amazon keeps a token bucket for each call. The first pattern that fits a call's name applies.
const quotas: [RegExp, Quota][] = [
  // No call, but the way in. A v2 order takes two reads of its charge, and two of its permission.
  [/^NewOrder:v2$/, { live: [20, 2], sandbox: [3, 0.5] }],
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

/** The longest that a buyer who has no order yet waits for a turn. */
export const LONGEST_TURN = 10 * SECOND;

/** The buyer's turn has not come in time. The call was not sent. */
export class NoTurn extends Error {}

/** The share of a bucket that each may use, so that an order under way always gets the next token. */
const shares: Record<Urgency, number> = { buyer: 1, checkout: 0.75, background: 0.5 };

/** The last in each of this process's lines. The tokens themselves are in the database. */
const lines = singleton('quota-lines', () => new Map<string, Promise<unknown>>());

/** Waits in turn until Amazon would take the call. All of the shop's processes share the buckets. */
export async function pace(action: string, urgency: Urgency): Promise<void> {
  const level = settings().quotas;
  if (level === 'off') return;
  const quota = quotas.find(([pattern]) => pattern.test(action))?.[1] ?? otherCalls;
  const [burst, perSecond] = quota[level];
  // A little slower than Amazon refills, for calls that bunch up on the way.
  const everyMs = Math.ceil(1050 / perSecond);
  const deadline = urgency === 'checkout' ? Date.now() + LONGEST_TURN : Infinity;

  async function takeTurn() {
    const firstSince = Date.now();
    for (;;) {
      // A rush of buyers slows the background work, but must not stop it.
      const share = Date.now() - firstSince > LONGEST_TURN ? 1 : shares[urgency];
      if (await takeToken(`amazon:${action}`, { burst: Math.ceil(burst * share), everyMs })) return;
      if (Date.now() >= deadline) throw new NoTurn(`No turn for ${action}`);
      await sleep(Math.min(everyMs / 4, deadline - Date.now()));
    }
  }
  const line = `${action} ${urgency}`;
  const turn = (lines.get(line) ?? Promise.resolve()).then(takeTurn, takeTurn);
  lines.set(line, turn);
  return turn;
}
