import { listPeriods, type Subscription } from '@/db/subscriptions';
import { isCalledOff } from '@/lib/orders/states';

/**
 * The periods that were paid for or granted, oldest first. `overOn` is the day after its last,
 * or the day on which another plan took its place.
 */
export async function listPaidPeriods({ id, revision, renewsOn }: Subscription) {
  const all = await listPeriods(id);
  return all.flatMap(({ period, order }) => {
    if (order.stage.status === 'pending' || isCalledOff(order)) return [];
    const next = all.find((other) => other.period.revision > period.revision);
    const replacedOn = next?.period.startsOn ?? (revision > period.revision ? renewsOn : null);
    const overOn = replacedOn && replacedOn < period.endsOn ? replacedOn : period.endsOn;
    return { period, order, overOn };
  });
}
