import { formatAmount } from '../money';
import type { Sandbox } from '../sandbox';
import { chargebacksOf, outcomeOf } from './chargebacks';
import { capturedAmount, refundedAmount, sum } from './limits';
import { chargesOf, permissions, refunds, requirePermission, type Permission } from './records';

/** A row for each order, and so for each charge on an agreement, whichever protocol made it. */
export function readLedger(sandbox: Sandbox) {
  const orders = permissions.select(sandbox, "WHERE id GLOB 'S*' ORDER BY rowid");
  return orders.map((order) => ledgerRow(sandbox, order));
}

function ledgerRow(sandbox: Sandbox, order: Permission) {
  const charges = chargesOf(sandbox, order);
  const accepted = charges.filter((charge) => charge.status.state !== 'Declined');
  const refunded = charges.flatMap((charge) => refunds.where(sandbox, 'chargeId', charge.id));
  const debits = refunded.filter((refund) => refund.type === 'Chargeback');
  return {
    permissionId: order.implicit ? order.parentId : order.id,
    sellerOrderId: order.sellerOrderId ?? null,
    currencyCode: order.currency,
    authorized: formatAmount(sum(accepted.map((charge) => charge.amount)), order.currency),
    captured: formatAmount(sum(charges.map(capturedAmount)), order.currency),
    refunded: formatAmount(refundedAmount(refunded), order.currency),
    debited: formatAmount(refundedAmount(debits), order.currency),
    chargebacks: charges.flatMap(chargebacksOf).map((chargeback) => ({
      id: chargeback.id,
      amount: formatAmount(chargeback.amount, order.currency),
      outcome: outcomeOf(chargeback),
    })),
  };
}

/** A permission with its charges, and each charge with its refunds. */
export function readPermission(sandbox: Sandbox, id: string) {
  const permission = requirePermission(sandbox, id);
  const charges = chargesOf(sandbox, permission).map((charge) => ({
    ...charge,
    refunds: refunds.where(sandbox, 'chargeId', charge.id),
  }));
  return { ...permission, charges };
}
