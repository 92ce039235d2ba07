import { listEvents } from '@/db/orders';
import { isReachable } from '@/lib/amazon';
import { refundRequests, shipments } from '@/lib/books/order-books';
import { MINUTE, now } from '@/lib/clock';
import { isDisputed } from '@/lib/payments/disputes';
import { store } from '@/store.config';
import { cancel, close } from '../actions';
import type { Edit } from '../change';
import { isHandedOver } from '../hand-over';
import type { OrderRecord } from '../order-record';
import { parcelsOf } from '../parcels';
import { recallDownloads } from '../progress';
import { whyNot } from '../rules';
import { isActive, isCalledOff } from '../states';
import { note } from '../timeline';
import { addRequest, announce, cancellationOf, refuse, type Refusal } from './requests';

/** With `cancel-rest` the buyer keeps the downloads, and pays for them. */
type Offer = { may: 'cancel' | 'cancel-rest' | 'ask'; until: Date } | { may: null; why: Refusal };

/** What the buyer can do now to call the order off. */
export async function offerToCancel(record: OrderRecord): Promise<Offer> {
  const { order, payment } = record;
  const { acceptedAt, status } = order.stage;
  const no = (why: Refusal) => ({ may: null, why });
  if (!store.cancelWithinMinutes) return no('not-offered');
  if (!isReachable(payment.permission)) return no('out-of-reach');
  if (cancellationOf(record)) return no('already-answered');
  if (!acceptedAt || isCalledOff(order) || status === 'closed') return no('nothing-to-cancel');
  const until = new Date(acceptedAt.getTime() + store.cancelWithinMinutes * MINUTE);
  if (now() > until) return no('too-late');

  const keepsDownloads = await hasDownloadsForGood(record);
  const mustAsk = needsMerchant(record);
  if (!isActive(order) && (mustAsk || keepsDownloads)) return no('nothing-to-cancel');
  if (mustAsk || (keepsDownloads && whyNot('close', record))) return { may: 'ask', until };
  return { may: keepsDownloads ? 'cancel-rest' : 'cancel', until };
}

/**
 * Cancels the order, or asks the merchant to if that is all that the buyer can do by now. It runs
 * under the order's lock, as shipping and handing over do, so one of them is always first.
 */
export function cancelAsBuyer(key: string, reason = ''): Edit {
  return async (record) => {
    const earlier = cancellationOf(record);
    if (record.order.stage.status === 'canceled' || (earlier && earlier.state !== 'declined'))
      return;
    const offer = await offerToCancel(record);
    if (!offer.may) return refuse(offer.why);

    const request = await addRequest(record, { kind: 'cancellation', key, units: [], reason });
    if (offer.may === 'ask') return announce(record, request, 'cancellation-requested');
    note(record, 'cancellation-requested');
    if (offer.may === 'cancel-rest') return close(record);
    await recallDownloads(record);
    return cancel(record);
  };
}

function needsMerchant(record: OrderRecord): boolean {
  const { order, payment } = record;
  const mayBeOnItsWay =
    isHandedOver(record) || parcelsOf(record).length > 0 || shipments(record, 'waiting').length > 0;
  // Its subscription would run on, which a buyer who has "cancelled" does not expect.
  const isRecurring = payment.permission.kind === 'recurring';
  return mayBeOnItsWay || isRecurring || order.wait?.for === 'merchant' || isDisputed(payment);
}

/** A file that was fetched cannot be given back, nor can books be undone that have a refund of it. */
async function hasDownloadsForGood(record: OrderRecord): Promise<boolean> {
  if (shipments(record, 'done').length === 0) return false;
  if (refundRequests(record, 'waiting', 'done', 'failed').length > 0) return true;
  return (await listEvents(record.order.id)).some(({ kind }) => kind === 'downloaded');
}
