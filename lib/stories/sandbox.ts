import { setTimeout as sleep } from 'node:timers/promises';
import { takeToken } from '@/db/buckets';
import { listDisputes } from '@/db/ledger';
import { MINUTE, SECOND } from '@/lib/clock';
import type { OrderRecord } from '@/lib/orders/order-record';
import { refundableCaptures } from '@/lib/payments/limits';
import { amazonIdOf } from '@/lib/payments/payment';
import type { Result } from '@/lib/result';
import { settings } from '@/lib/settings';

// What no merchant can do. The shop asks the sandbox for it, so its controls stay closed to visitors.

/** Acts with a fault on this payment alone. The sandbox itself drops one that is left after a minute. */
export async function withFault(
  fault: 'lost-reply' | 'lost-notifications',
  { payment }: OrderRecord,
  act: () => Promise<Result>,
): Promise<Result> {
  const path = `/permissions/${amazonIdOf(payment)}/faults/${fault}`;
  await control('PUT', path);
  const acted = await act();
  if (!acted.ok) await control('DELETE', path);
  return acted;
}

/** Has the buyer's bank dispute the largest capture, and waits a moment for the shop to hear of it. */
export async function raiseChargeback({ order, payment }: OrderRecord): Promise<Result> {
  // Until the notification is in, nothing else would stop the twin of a double click.
  if (await takeToken(`chargeback:${order.id}`, { burst: 1, everyMs: MINUTE })) {
    const captureId = refundableCaptures(payment)[0]?.captureId;
    await control('POST', `/charges/${captureId}/chargebacks`);
  }
  const deadline = Date.now() + 10 * SECOND;
  while (Date.now() < deadline && (await listDisputes(order.id)).length === 0) await sleep(100);
  return { ok: true };
}

async function control(method: string, path: string): Promise<void> {
  const { sandbox } = settings();
  if (!sandbox) throw new Error('Only local mode has a sandbox');
  const reply = await fetch(`${sandbox.url}/_control${path}`, {
    method,
    headers: { authorization: `Bearer ${sandbox.controlToken}` },
    signal: AbortSignal.timeout(5 * SECOND),
  });
  const text = await reply.text();
  if (!reply.ok) throw new Error(`The sandbox refused ${method} ${path}: ${text}`);
}
