import { capturedAmount, refundedAmount, sum } from '../payments/limits';
import { charges, permissions, refunds, type Permission } from '../payments/records';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import { BadParameter, type Outcome } from './codes';

// Amazon is given the PayID as the seller's order id, and each XID as a reference id.

export interface Payment {
  /** The PayID. */
  id: string;
  transId: string;
  notifyUrl: string;
  /** What the buyer's token stood for. */
  grant: { buyerId: string; scopes: string[]; expiresAt: number };
  /** The order reference, from the first SOD or SCO on. */
  orderId: string | null;
}

export interface Action {
  /** The XID. */
  id: string;
  payId: string;
  /** The event token or the page. */
  call: string;
  reqId?: string;
  /** In minor units. */
  amount?: number;
  userData?: string;
  outcome: Outcome;
  createdAt: number;
}

export const payments = new Table<Payment, 'transId' | 'orderId'>('payJetPayments', [
  'transId',
  'orderId',
]);
export const actions = new Table<Action, 'payId' | 'reqId'>('payJetActions', ['payId', 'reqId']);

export function orderOf(sandbox: Sandbox, { orderId }: Payment): Permission {
  if (orderId) return permissions.get(sandbox, orderId);
  throw new BadParameter('PayID', 'not allowed', 'It has no order yet: send SOD first.');
}

/** Nothing that is pending counts. An authorization still counts once it is closed. */
export function totalsOf(sandbox: Sandbox, { orderId }: Payment) {
  const all = orderId ? charges.where(sandbox, 'orderId', orderId) : [];
  const approved = all.filter(
    ({ referenceId }) => actions.find(sandbox, referenceId)?.outcome.Status === 'OK',
  );
  return {
    AmountAuth: sum(approved.map(({ amount }) => amount)),
    AmountCap: sum(all.map(capturedAmount)),
    AmountCred: refundedAmount(all.flatMap(({ id }) => refunds.where(sandbox, 'chargeId', id))),
  };
}
