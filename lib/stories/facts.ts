import { listEvents, type OrderEvent } from '@/db/orders';
import type { Problem } from '@/db/schema/shapes/order';
import { listExchanges, listNotifications } from '@/db/wire-log';
import { localization } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import type { OrderRecord } from '@/lib/orders/order-record';
import { DIRECT, findWay } from '@/lib/payments/ways';
import type { FactKind } from './story';

/** Something that did happen, as the shop's own records have it. */
export interface Fact {
  kind: FactKind;
  at: Date;
  /** For its sentence in the messages. */
  values: Record<string, string>;
}

const declines: Partial<Record<Problem, FactKind>> = {
  card: 'hard-decline',
  temporary: 'soft-decline',
  'timed-out': 'timed-out',
  authentication: 'failed-challenge',
};

/** A gateway passes on no chargeback, and its notifications do not name a refund as the ledger does. */
export function isDirect({ payment }: OrderRecord): boolean {
  return findWay(payment.permission.protocol)?.gateway === DIRECT;
}

/** Oldest first. */
export async function factsOf(record: OrderRecord): Promise<Fact[]> {
  const { order } = record;
  const events = await listEvents(order.id);
  const notified = (await listNotifications(order.id)).map(({ objectId }) => objectId);
  const told = events.flatMap((event) => {
    const amount = formatMoney(event.amount ?? 0, order.bill.currency, localization().locale);
    const values = { amount, number: order.number };
    return kindsOf(record, event, events, notified).map((kind) => ({ kind, at: event.at, values }));
  });
  // A reply is logged before what it brings about, so within a millisecond it stays in front.
  const facts = [
    ...(await lostReplies(order.id)),
    ...told,
    ...pendingAuthorization(record, events),
  ];
  return facts.sort((a, b) => a.at.getTime() - b.at.getTime());
}

function kindsOf(
  record: OrderRecord,
  event: OrderEvent,
  all: OrderEvent[],
  notified: (string | null)[],
): FactKind[] {
  const { order } = record;
  const { kind, details } = event;
  const isRenewal = order.flow === 'renewal';
  const decline = details.problem && declines[details.problem];
  switch (kind) {
    case 'placed':
      if (isRenewal) return ['renewed'];
      return order.customerId ? [kind] : [kind, 'guest'];
    case 'confirmed':
      return order.bill.plan && !isRenewal ? ['subscribed'] : [];
    case 'declined':
      return [decline ?? kind];
    case 'abandoned':
      // A decline on Amazon's own page shows only as the reason for the end.
      return decline && !all.some((other) => other.kind === 'declined') ? [decline, kind] : [kind];
    case 'refunded': {
      const isUnannounced =
        isDirect(record) && details.amazonId && !notified.includes(details.amazonId);
      return isUnannounced ? [kind, 'unannounced'] : [kind];
    }
    case 'authorized':
    case 'captured':
    case 'refund-pending':
    case 'chargeback':
    case 'held':
    case 'canceled':
      return [kind];
    default:
      return [];
  }
}

/** The buyer was told that the order stands before Amazon had decided. */
function pendingAuthorization({ order, payment }: OrderRecord, events: OrderEvent[]): Fact[] {
  const { acceptedAt: at } = order.stage;
  const isAskedAtCheckout = order.intent !== 'confirm' && order.flow !== 'renewal';
  if (!at || !isAskedAtCheckout || payment.charges.length === 0) return [];
  const wasDecided = events.some((event) => event.kind === 'authorized' && event.at <= at);
  return wasDecided ? [] : [{ kind: 'pending', at, values: {} }];
}

async function lostReplies(orderId: string): Promise<Fact[]> {
  const unanswered = new Set<string>();
  return (await listExchanges(orderId)).flatMap(({ action, status, at }): Fact[] => {
    const values = { action };
    if (status !== null)
      return unanswered.delete(action) ? [{ kind: 'sent-again', at, values }] : [];
    unanswered.add(action);
    return [{ kind: 'reply-lost', at, values }];
  });
}
