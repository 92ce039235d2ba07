import { attempt } from '@/db/connection';
import { lockPermission, updatePermission, type Charge, type Permission } from '@/db/ledger';
import { lockOrder } from '@/db/orders';
import { findSubscription, lockSubscription } from '@/db/subscriptions';
import { listOrdersOfPermission, listV1Permissions, renameCharge } from '@/db/v1/ledger';
import { isReachable, madeWith } from '@/lib/amazon';
import { checkoutApi } from '@/lib/amazon/v2/clients';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import { now } from '@/lib/clock';
import { recordOf, type OrderRecord } from '@/lib/orders/order-record';
import { clientOptions } from '@/lib/payments/client-options';
import { unresolvedCall } from '@/lib/payments/payment';
import { chargeMoves, isFinal, permissionMoves } from '@/lib/payments/states';
import { chargeFacts, permissionFacts } from '@/lib/payments/v2/facts';
import { fail, type Result } from '@/lib/result';
import { recordOf as subscriptionRecordOf } from '@/lib/subscriptions/subscription-record';

// Checkout v2's API takes the ids of Checkout v1's objects. So nothing is converted at Amazon: the
// move checks that v2 sees what the ledger holds, and then changes the ledger's word for it.

export interface Move {
  orderNumber: string;
  permission: Permission;
  /** Null if it was moved, or in a dry run if it would be. */
  obstacle: string | null;
}

/** Goes through every v1 permission that can still be charged or refunded, or those of some orders. */
export async function* moveToV2({
  apply,
  orderNumbers = [],
}: {
  apply: boolean;
  orderNumbers?: string[];
}): AsyncGenerator<Move> {
  for (const permission of await listV1Permissions()) {
    const records = await recordsOf(permission);
    const numbers = records.map(({ order }) => order.number);
    const [orderNumber = ''] = numbers;
    const isWanted = orderNumbers.length === 0 || numbers.some((n) => orderNumbers.includes(n));
    if (!isWanted || !isInUse(permission, records)) continue;

    let obstacle =
      (await obstacleHere(permission, records)) ?? (await differenceAtAmazon(permission, records));
    if (!obstacle && apply) {
      const moved = await move(permission, records);
      if (!moved.ok) obstacle = moved.message;
    }
    yield { orderNumber, permission, obstacle };
  }
}

async function recordsOf({ id }: Permission): Promise<OrderRecord[]> {
  const records = [];
  for (const order of await listOrdersOfPermission(id)) records.push(await recordOf(order));
  return records;
}

function chargesOf(records: OrderRecord[]): Charge[] {
  return records.flatMap(({ payment }) => payment.charges);
}

function isInUse({ state }: Permission, records: OrderRecord[]): boolean {
  if (state === 'draft') return records.some(({ order }) => order.stage.status === 'pending');
  const holdsMoney = (charge: Charge) =>
    charge.state === 'captured' || !isFinal(chargeMoves, charge.state);
  return !isFinal(permissionMoves, state) || chargesOf(records).some(holdsMoney);
}

async function obstacleHere(
  permission: Permission,
  records: OrderRecord[],
): Promise<string | null> {
  if (!isReachable(permission)) return `It was made with ${madeWith(permission)}.`;
  const subscription = await findSubscription(permission.id);
  const owners = subscription ? [...records, await subscriptionRecordOf(subscription)] : records;

  // A v1 reference id means nothing to v2, where the same call would be a second one.
  const [unknown] = owners.flatMap(({ payment }) => unresolvedCall(payment) ?? []);
  if (unknown) return `The outcome of its ${unknown.call.kind} call is still unknown.`;

  const needsWidgets =
    records.some(
      ({ order }) =>
        order.wait?.for === 'card' || order.wait?.for === 'buyer' || order.payingCartId,
    ) || (subscription?.challengeUntil ?? 0) > now();
  return needsWidgets ? 'Its buyer has yet to finish in the widgets.' : null;
}

async function differenceAtAmazon(
  permission: Permission,
  records: OrderRecord[],
): Promise<string | null> {
  const { id, amazonId, currency, state } = permission;
  const api = checkoutApi({ ...clientOptions(id, 'background'), venue: permission });
  try {
    const seen = permissionFacts(await api.getChargePermission(amazonId ?? ''), currency);
    if (!isFinal(permissionMoves, state) && seen.state === 'unknown') {
      return 'Checkout v2 shows it in a state that the shop does not know.';
    }
    for (const charge of chargesOf(records).filter((known) => known.state !== 'declined')) {
      const facts = chargeFacts(await api.getCharge(v2IdOf(charge)), currency);
      if (!isSameCharge(charge, facts)) {
        return `Checkout v2 shows ${facts.amazonId} as ${facts.state}, or for another amount than the ledger.`;
      }
    }
    return null;
  } catch (error) {
    if (!(error instanceof AmazonPayError)) throw error;
    return `${error.action} failed with ${error.code}.`;
  }
}

/** Amazon may be ahead of the ledger. The next read catches up with that. */
function isSameCharge(known: Charge, seen: Pick<Charge, 'state' | 'amount' | 'captured'>): boolean {
  if (known.amount !== seen.amount) return false;
  if (known.state !== seen.state) return chargeMoves[known.state].includes(seen.state);
  return known.state !== 'captured' || known.captured === seen.captured;
}

/** A v2 charge has the id of the v1 capture. Before there is one, that is the authorization's with C for A. */
function v2IdOf({ amazonId, captureId }: Charge): string {
  return captureId ?? amazonId.replace(/-A(\d+)$/, '-C$1');
}

/** The shop may be running, so this takes every lock that it does, in its order, and looks again. */
function move({ id }: Permission, checked: OrderRecord[]): Promise<Result> {
  return attempt(async () => {
    if (await findSubscription(id)) await lockSubscription(id);
    for (const order of await listOrdersOfPermission(id)) await lockOrder(order.id);
    const permission = await lockPermission(id);
    if (permission.protocol === 'v2') return { ok: true };

    const records = await recordsOf(permission);
    const hasChanged =
      String(chargesOf(records).map(v2IdOf)) !== String(chargesOf(checked).map(v2IdOf));
    const obstacle = hasChanged
      ? 'It was charged meanwhile.'
      : await obstacleHere(permission, records);
    if (obstacle) return fail('conflict', 'not-movable', obstacle);

    for (const charge of chargesOf(records)) await renameCharge(charge.id, v2IdOf(charge));
    await updatePermission(id, { protocol: 'v2' });
    return { ok: true };
  });
}
