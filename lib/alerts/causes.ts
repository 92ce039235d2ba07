import { listUntoldExpiries } from '@/db/alerts';
import { transaction } from '@/db/connection';
import type { AlertKind } from '@/db/schema/shapes/kinds';
import type { EventKind } from '@/db/schema/shapes/order';
import { DAY, fromNow } from '@/lib/clock';
import { alertMerchant, isWanted } from '@/lib/mail/alert';
import { describeEvent, money } from '@/lib/orders/event-words';
import type { OrderRecord } from '@/lib/orders/order-record';
import { settings } from '@/lib/settings';

/** How long before an authorization expires the merchant hears of it. */
export const EXPIRY_NOTICE = 5 * DAY;

/** Any other event that needs attention is a `problem`. */
const kinds: Partial<Record<EventKind, AlertKind>> = {
  held: 'hold',
  chargeback: 'dispute',
  'return-requested': 'return',
  'cancellation-requested': 'cancellation',
};

/** Tells of a new order, and of each new entry of its timeline that needs a person. */
export async function alertOnNews({ order, payment, news }: OrderRecord): Promise<void> {
  const orderId = order.id;
  const isDisputeTold = isWanted('dispute') && news.some(({ kind }) => kind === 'chargeback');

  for (const event of news) {
    const { kind, details, needsAttention } = event;
    if (kind === 'confirmed') {
      const title = `New order: ${money(order, order.bill.total)}`;
      await alertMerchant('order', { orderId, title, text: '' });
    }
    // The hold that comes with a dispute is no second piece of news.
    if (!needsAttention || (isDisputeTold && details.problem === 'chargeback')) continue;

    const { title, text } = describeEvent(order, event);
    const { respondBy } = payment.disputes.find((one) => one.amazonId === details.amazonId) ?? {};
    const deadline = respondBy ? ` Contest or accept it by ${timeOf(respondBy)}.` : '';
    await alertMerchant(kinds[kind] ?? 'problem', {
      orderId,
      title,
      text: (text + deadline).trim(),
    });
  }
}

/** Says whether it found any, since there may then be more. */
export async function alertOnExpiries(): Promise<boolean> {
  const expiring = isWanted('expiry') ? await listUntoldExpiries(fromNow(EXPIRY_NOTICE)) : [];
  if (expiring.length === 0) return false;

  await transaction(async () => {
    for (const { charge, order } of expiring) {
      const when = charge.expiresAt ? timeOf(charge.expiresAt) : 'then';
      await alertMerchant('expiry', {
        key: charge.amazonId,
        orderId: order.id,
        title: `An authorization of ${money(order, charge.amount)} is about to expire`,
        text: `Shipping after ${when} takes a new one, which can be declined.`,
      });
    }
  });
  return true;
}

function timeOf(date: Date): string {
  const { timeZone } = settings();
  return date.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short', timeZone });
}
