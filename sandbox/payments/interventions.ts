import { notifyCharge } from '../ipn/notify';
import { randomHex } from '../merchant';
import { parseAmount } from '../money';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { capturedAmount, refundedAmount } from './limits';
import { charges, refunds, requireCharge, statusNow, type Charge, type Refund } from './records';
import { refundCharge } from './refunds';

// What happens to a charge without any call from the shop.

/** Staff refund by hand: a decimal amount, or by default all that is not yet refunded. */
export function refundInSellerCentral(sandbox: Sandbox, chargeId: string, amount?: string): Refund {
  const charge = requireCharge(sandbox, chargeId);
  return refundCharge(sandbox, charge.id, {
    amount: amountOrRest(sandbox, charge, amount),
    currency: charge.currency,
    referenceId: randomHex(32),
  });
}

/** Amazon suspects fraud and warns against shipping: on the capture, if there is one. */
export function stopShipment(sandbox: Sandbox, chargeId: string): Charge {
  const before = requireCharge(sandbox, chargeId);
  const { id, status, capture } = before;
  const { state } = capture?.status ?? status;
  if (state === 'Declined' || state === 'Closed') {
    throw new Refusal('InvalidAuthorizationStatus', `${id} is ${state} and takes no warning.`);
  }
  const warn = <State>(kept: State) => statusNow(sandbox, kept, 'StopShipmentAtypicalAuth');
  const charge = charges.save(
    sandbox,
    capture
      ? { ...before, capture: { ...capture, status: warn(capture.status.state) } }
      : { ...before, status: warn(status.state) },
  );
  notifyCharge(sandbox, charge, { authorization: !capture, capture: !!capture });
  return charge;
}

export function amountOrRest(sandbox: Sandbox, charge: Charge, text: string | undefined): number {
  if (text === undefined) {
    const refunded = refundedAmount(refunds.where(sandbox, 'chargeId', charge.id));
    return Math.max(capturedAmount(charge) - refunded, 0);
  }
  const amount = parseAmount(text, charge.currency);
  if (amount) return amount;
  throw new Refusal('InvalidParameterValue', `"${text}" is not an amount in ${charge.currency}.`);
}
