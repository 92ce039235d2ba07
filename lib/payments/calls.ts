import type { Operation } from '@/db/journal';
import type { Permission } from '@/db/ledger';
import type { Notice } from '@/db/schema/shapes/notice';
import type { Call } from '@/db/schema/shapes/payment';
import { assertReachable, type ClientOptions } from '@/lib/amazon';
import type { Notification } from '@/lib/amazon-pay/ipn/notification';
import type { Reason } from '@/lib/wire-log/calls';
import type { Gateway } from './gateway';
import { clientOptions } from './client-options';
import type { Payment } from './payment';
import type { Urgency } from './quotas';
import { findWay } from './ways';
import { loader } from './loader';

/** How a way to pay calls Amazon and hears from it: `calls` in its folder's `calls.ts`. */
export interface Calls {
  gateway(payment: Payment, options: ClientOptions): Gateway;
  /** The kind of feed that can carry a call of bulk work, if there is one. */
  feedOf?(call: Call, permission: Permission, byFile: boolean): Operation['queue'] | undefined;
  /** Takes the notification about a feed, in the transaction that stores it. */
  onBatch?(notification: Extract<Notification, { kind: 'batch' }>): Promise<void>;
  /** Whether a notification only tells what a feed's report will tell, or has told. */
  isEcho?(paymentId: string, notification: Notification, text: string): Promise<boolean>;
  /** The state of a notification's object, where its signed text gives that. */
  toldBy?(text: string): Notice['told'];
  /** Where a recurring permission lists no charges: the object that holds this order's. */
  findOrder?(orderNumber: string, options: ClientOptions): Promise<string | undefined>;
}

const load = loader<{ calls: Calls }>((id) => import(`./${id}/calls.ts`));

export async function gatewayOf(
  payment: Payment,
  urgency: Urgency,
  reason?: Reason,
): Promise<Gateway> {
  const { permission } = payment;
  assertReachable(permission);
  const { calls } = await load(permission.protocol);
  return calls.gateway(payment, {
    ...clientOptions(payment.id, urgency, reason),
    venue: permission,
  });
}

/** Empty for a way that this shop does not have. */
export async function callsOf(protocol: string | null): Promise<Partial<Calls>> {
  return protocol && findWay(protocol) ? (await load(protocol)).calls : {};
}
