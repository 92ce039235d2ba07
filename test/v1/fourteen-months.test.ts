import { expect, test } from 'vitest';
import { moveToV2 } from '@/lib/bulk/v1/move-to-v2';
import { now, SECOND, setClockOffset } from '@/lib/clock';
import { inParallel } from '@/lib/jobs/background';
import { checkDueSubscriptions } from '@/lib/subscriptions/reconcile';
import { reconcileNow } from '@/lib/worker';
import type { Faults } from '@/scripts/clients/sandbox-control';
import { simulate } from '../orders';
import { useSandbox } from '../sandbox';
import { passUntil, secondsUntil } from '../subscriptions';
import { subscribeByWidgets } from './driver';

// More than one worker claims at a time. .ci/run asks for 200.
const SUBSCRIPTIONS = Number(process.env.TEST_SUBSCRIPTIONS ?? 40);
const MONTHS = 14;
const TIME_LIMIT = 900_000;

const sandbox = useSandbox({ seed: true });

const charging = ['AuthorizeOnBillingAgreement', 'CreateCharge'];
const reading = ['GetBillingAgreementDetails', 'GetChargePermission', 'GetCaptureDetails'];

function faultsOf(month: number): Faults {
  const mode = (['drop-reply', 'error', 'throttle'] as const)[month % 3]!;
  const calls = [...charging, ...reading].map((action) => ({ action, mode, times: 4 }));
  return { calls, ipn: 'drop' };
}

// Two workers share nothing but the database, as two processes would.
async function worker() {
  while (await checkDueSubscriptions());
}

test(
  `${SUBSCRIPTIONS} subscriptions are charged once for each of ${MONTHS} months`,
  async () => {
    // The trial ends on 31 January, and every later renewal is on the last day of its month.
    const year = new Date().getUTCFullYear() + 2;
    const lastDay = (month: number) =>
      new Date(Date.UTC(year, month + 1, 0)).toISOString().slice(0, 10);
    const months = Array.from({ length: MONTHS }, (_, month) => lastDay(month));
    await sandbox.control.setFaults({ ipn: 'drop' });
    await reconcileNow();
    await passUntil(sandbox, `${year}-01-17`);

    const subscribers: Awaited<ReturnType<typeof subscribeByWidgets>>[] = [];
    await inParallel(Array(SUBSCRIPTIONS).keys(), 8, async () => {
      subscribers.push(await subscribeByWidgets(sandbox, { 'CLUB-MONTHLY': 1 }, { address: null }));
    });

    for (const [month, day] of months.entries()) {
      const declined = subscribers.filter((_, index) => index % 50 === month);
      for (const { amazonId } of declined) {
        await simulate(sandbox, amazonId, {
          operation: 'Authorize',
          outcome: 'InvalidPaymentMethod',
        });
      }
      await sandbox.control.setFaults(faultsOf(month));
      const seconds = secondsUntil(day);
      await sandbox.control.advanceClock(seconds);
      setClockOffset(now().getTime() - Date.now() + seconds * SECOND);
      // A reconcile ignores the workers' claims, so in some months the two go for the very same periods.
      const work = month % 6 === 2 ? reconcileNow : worker;
      await Promise.all([work(), work()]);
      await reconcileNow();

      await sandbox.control.setFaults({ ipn: 'drop' });
      for (const subscriber of declined) await subscriber.atAmazon('fix-card');
      await reconcileNow();

      if (month + 1 === MONTHS / 2) {
        const half = subscribers.filter((_, index) => index % 2 === 0);
        const orderNumbers = half.map(({ first }) => first.order.number);
        for await (const { obstacle } of moveToV2({ apply: true, orderNumbers }))
          expect(obstacle).toBeNull();
      }
    }

    const captures = (await sandbox.control.ledger()).filter(
      ({ captured }) => Number(captured) > 0,
    );
    expect(captures).toHaveLength(SUBSCRIPTIONS * MONTHS);

    for (const [index, subscriber] of subscribers.entries()) {
      const {
        protocol,
        status,
        periods: [, ...paid],
      } = await subscriber.read();
      expect([status, protocol]).toEqual(['active', index % 2 === 0 ? 'v2' : 'v1']);
      expect(paid.map(({ startsOn }) => startsOn)).toEqual(months);
      expect(captures.filter((row) => row.permissionId === subscriber.amazonId)).toMatchObject(
        paid.map(({ orderNumber }) => ({ sellerOrderId: orderNumber, captured: '5.51' })),
      );
    }
  },
  TIME_LIMIT,
);
