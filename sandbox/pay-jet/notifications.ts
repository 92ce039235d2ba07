import type { ChallengeResult } from '../buyers/cards';
import { publish } from '../ipn/deliveries';
import { capturedAmount } from '../payments/limits';
import type { Charge, Permission, Refund } from '../payments/records';
import type { Sandbox } from '../sandbox';
import {
  CHALLENGE_NOT_PASSED,
  DECLINED,
  isPending,
  ORDER_WENT_WRONG,
  SUCCESS,
  type Outcome,
} from './codes';
import { signAndSeal } from './mac';
import { actions, payments, type Action } from './records';

// Amazon tells the gateway of these payments, and the merchant hears only what it passes on.

export function hearOfCharge(sandbox: Sandbox, charge: Charge): void {
  const { status, capture, referenceId } = charge;
  if (!capture) {
    if (status.state !== 'Pending') decide(sandbox, referenceId, status.state === 'Open');
  } else if (capture.status.state !== 'Pending') {
    // After `Capture=AUTO` this is the XID of the ATH.
    decide(sandbox, capture.referenceId, capturedAmount(charge) > 0);
  }
}

export function hearOfRefund(sandbox: Sandbox, { referenceId, status }: Refund): void {
  decide(sandbox, referenceId, status.state === 'Completed');
}

export function hearOfOrder(sandbox: Sandbox, { id, status }: Permission): void {
  const wentWrong =
    status.state === 'Suspended' || ['AmazonClosed', 'Expired'].includes(status.reasonCode ?? '');
  const confirmation = wentWrong && confirmationOf(sandbox, id);
  if (confirmation) notify(sandbox, confirmation, ORDER_WENT_WRONG);
}

/** Ends a pending action. What the gateway did not start, or has already ended, is no news. */
function decide(sandbox: Sandbox, xid: string, approved: boolean): void {
  const action = actions.find(sandbox, xid);
  if (!action || !isPending(action.outcome)) return;
  notify(sandbox, actions.save(sandbox, { ...action, outcome: approved ? SUCCESS : DECLINED }));
}

export function notify(sandbox: Sandbox, action: Action, outcome = action.outcome): void {
  const { id, orderId, notifyUrl } = payments.get(sandbox, action.payId);
  const url = reachable(sandbox, notifyUrl);
  const about = { protocol: 'pay-jet', type: action.call, objectId: orderId ?? id, url } as const;
  publish(sandbox, about, resultOf(sandbox, action, outcome));
}

/** Behind the shop, its public address may lead nowhere, so go the way that Amazon's own go. */
function reachable({ config }: Sandbox, url: string): string {
  const { origin, pathname } = new URL(url);
  const isBehindShop = config.publicUrl.startsWith(`${config.appUrl}/`);
  const isShop = origin === new URL(config.appUrl).origin;
  return isBehindShop && isShop ? new URL(config.ipnUrl).origin + pathname : url;
}

/** The query that the buyer brings back from the bank's challenge. */
export function challengeReturn(
  sandbox: Sandbox,
  orderId: string,
  result: ChallengeResult,
): string {
  const confirmation = confirmationOf(sandbox, orderId);
  const outcome = result === 'Success' ? SUCCESS : CHALLENGE_NOT_PASSED;
  const fields = confirmation && resultOf(sandbox, confirmation, outcome);
  return signAndSeal(sandbox.merchant, { ...fields, amazonstatus: result });
}

function resultOf(sandbox: Sandbox, { id, payId, userData }: Action, outcome: Outcome) {
  const { transId } = payments.get(sandbox, payId);
  return { PayID: payId, XID: id, TransID: transId, ...outcome, UserData: userData };
}

function confirmationOf(sandbox: Sandbox, orderId: string): Action | undefined {
  return payments
    .where(sandbox, 'orderId', orderId)
    .flatMap(({ id }) => actions.where(sandbox, 'payId', id))
    .findLast(({ call, outcome }) => ['SCO', 'COD'].includes(call) && outcome.Status === 'OK');
}
