import type { OrderEvent } from '@/db/orders';
import type { EventKind } from '@/db/schema/shapes/order';
import { SECOND } from '@/lib/clock';
import { enqueue, type Jobs } from '@/lib/jobs/queue';
import type { HookName } from '@/lib/pricing/store-hooks';
import { store } from '@/store.config';
import { loadRecord } from './order-record';

// How a shop's own systems hear of its orders: `onOrder` in store.config.ts.

/** Other jobs wait for a hook, so one that hangs counts as failed after this long. */
const PATIENCE = 10 * SECOND;

const hookOf: Partial<Record<EventKind, HookName>> = {
  confirmed: 'confirmed',
  captured: 'paid',
  shipped: 'shipped',
  refunded: 'refunded',
  canceled: 'canceled',
  closed: 'closed',
};

/** Runs in the transaction that writes the event, so a hook hears of all that happens and no more. */
export async function queueHook({ orderId, kind, amount, details }: Omit<OrderEvent, 'id'>) {
  const hook = hookOf[kind];
  if (!hook || !store.onOrder?.[hook]) return;
  const { amazonId, instructionId } = details;
  const id = [orderId, hook, amazonId ?? instructionId].filter(Boolean).join(':');
  await enqueue('order-hook', { id, hook, orderId, amount, instructionId }, { key: id });
}

export async function runHook({ id, hook, orderId, amount, instructionId }: Jobs['order-hook']) {
  const { order, payment, instructions } = await loadRecord(orderId);
  const { number, placedAt, name, email, shippingAddress, bill, wishes } = order;
  const sent = instructions.find((one) => one.id === instructionId && one.kind === 'shipment');

  const signal = AbortSignal.timeout(PATIENCE);
  const call = store.onOrder?.[hook]?.(
    {
      id,
      type: hook,
      environment: payment.permission.environment,
      amount,
      order: { number, placedAt, name, email, shippingAddress, bill, wishes },
      shipment: sent && {
        lines: sent.units,
        carrier: sent.carrier,
        trackingNumber: sent.trackingNumber,
      },
    },
    signal,
  );
  const tooLate = new Promise((_, reject) => {
    signal.onabort = () => reject(new Error(`onOrder.${hook} took over ${PATIENCE / SECOND} s`));
  });
  await Promise.race([call, tooLate]);
}
