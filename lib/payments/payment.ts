import { listOperations, type Operation } from '@/db/journal';
import {
  getPermission,
  idStem,
  listCharges,
  listDisputes,
  listRefunds,
  type Charge,
  type Dispute,
  type Permission,
  type Refund,
} from '@/db/ledger';
import type { ChargeState, RefundState } from '@/db/schema/shapes/payment';
import { sum } from '@/lib/money';

/** All that has been charged and refunded for one purpose, and the calls that did it. */
export interface Payment {
  id: string;
  permission: Permission;
  charges: Charge[];
  refunds: Refund[];
  disputes: Dispute[];
  operations: Operation[];
}

export async function loadPayment(id: string, permissionId: string): Promise<Payment> {
  const permission = await getPermission(permissionId);
  const operations = await listOperations(id);
  const charges = await listCharges(id);
  const refunds = charges.some(({ captureId }) => captureId) ? await listRefunds(id) : [];
  const disputes = permission.state === 'draft' ? [] : await listDisputes(id);
  return { id, permission, charges, refunds, disputes, operations };
}

export function amazonIdOf({ permission }: Payment): string {
  if (!permission.amazonId) throw new Error(`Permission ${permission.id} has no Amazon id yet`);
  return permission.amazonId;
}

export function idStemsOf({ permission, charges }: Payment): Set<string> {
  return new Set(
    [permission, ...charges].flatMap(({ amazonId }) => (amazonId ? idStem(amazonId) : [])),
  );
}

export function chargesIn(payment: Payment, ...states: ChargeState[]): Charge[] {
  return payment.charges.filter(({ state }) => states.includes(state));
}

export function refundsIn(payment: Payment, ...states: RefundState[]): Refund[] {
  return payment.refunds.filter(({ state }) => states.includes(state));
}

export function unresolvedCall(payment: Payment): Operation | undefined {
  return payment.operations.find(({ state }) => state === 'unresolved');
}

/** Whether the unresolved call waits with bulk work, which can take hours. */
export function isQueued(payment: Payment): boolean {
  return Boolean(unresolvedCall(payment)?.queue);
}

export function totalsOf(payment: Payment) {
  const amountOf = ({ amount }: { amount: number }) => amount;
  const granted = payment.charges.filter(({ state }) => !['pending', 'declined'].includes(state));
  const amountGiven = ({ amount, forced }: Refund) => (forced ? 0 : amount);
  return {
    /** Every authorization that was granted, whatever became of it. */
    authorized: sum(granted, amountOf),
    /** Authorized, and waiting to be captured. */
    held: sum(chargesIn(payment, 'authorized'), amountOf),
    captured: sum(chargesIn(payment, 'captured'), ({ captured }) => captured),
    capturing: sum(chargesIn(payment, 'capturing'), ({ captured }) => captured),
    /** Without the debits of chargebacks. */
    refunded: sum(refundsIn(payment, 'completed'), amountGiven),
    refunding: sum(refundsIn(payment, 'pending', 'unknown'), amountGiven),
    chargedBack: sum(payment.disputes, ({ state, amount }) =>
      state === 'won' ? 0 : (amount ?? 0),
    ),
  };
}
