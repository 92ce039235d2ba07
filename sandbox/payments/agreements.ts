import { findCard } from '../buyers/cards';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { lacksAuthentication } from './authentication';
import { startCharge, suspend, type AuthorizeRequest } from './authorizations';
import { amountBalance, checkAmount, refuseAmount } from './limits';
import { createPermission, movePermission, requireState, type NewPermission } from './permissions';
import {
  permissions,
  requirePermission,
  type Charge,
  type Permission,
  type SellerDetails,
} from './records';
import { APPROVED, takeSimulation, type ValidateSimulation } from './simulations';

type OrderDetails = SellerDetails & { inheritAddress?: boolean };

/** Makes an order for this one charge, authorizes on it and closes it. */
export function authorizeAgreement(
  sandbox: Sandbox,
  agreementId: string,
  request: AuthorizeRequest,
  details: OrderDetails = {},
): Charge {
  const agreement = requirePermission(sandbox, agreementId, 'agreement');
  requireState(agreement, 'Open');
  checkAmount(request, agreement.currency);
  const balance = amountBalance(sandbox, agreement);
  if (request.amount > balance) refuseAmount('PeriodicAmountExceeded', request, balance);

  const order = createPermission(sandbox, {
    ...inheritance(agreement, details),
    total: request.amount,
    implicit: true,
    confirmedAt: sandbox.clock.now(),
  });
  const charge = startCharge(sandbox, agreement, order.id, request);
  movePermission(sandbox, order.id, 'Closed', 'MaxAuthorizationsProcessed');
  return charge;
}

/** A Draft order with the agreement's buyer, card and address. It needs no consent. */
export function createOrderFromAgreement(
  sandbox: Sandbox,
  agreementId: string,
  details: OrderDetails,
): Permission {
  const agreement = requirePermission(sandbox, agreementId, 'agreement');
  requireState(agreement, 'Draft', 'Open');
  const isDraft = agreement.status.state === 'Draft';
  if (isDraft && permissions.where(sandbox, 'parentId', agreementId, 1).length > 0) {
    const message = `${agreementId} is a Draft and already has its one order reference.`;
    throw new Refusal('OrderReferenceCountExceeded', message);
  }
  return createPermission(sandbox, inheritance(agreement, details));
}

function inheritance(agreement: Permission, details: OrderDetails): NewPermission {
  const { inheritAddress = true, ...sellerDetails } = details;
  return {
    ...sellerDetails,
    kind: 'order',
    origin: agreement.protocol,
    parentId: agreement.id,
    buyer: agreement.buyer,
    card: agreement.card,
    currency: agreement.currency,
    needsAddress: inheritAddress && agreement.needsAddress,
    address: inheritAddress ? agreement.address : null,
  };
}

/** Tries the card without charging it. An invalid one suspends the agreement. */
export function validateAgreement(sandbox: Sandbox, id: string, asked?: ValidateSimulation) {
  const agreement = requirePermission(sandbox, id, 'agreement');
  requireState(agreement, 'Open');
  const { outcome, minutes } =
    takeSimulation(sandbox, id, 'Validate') ?? asked ?? cardValidation(agreement);
  const invalid = outcome === 'InvalidPaymentMethod';
  return { outcome, agreement: invalid ? suspend(sandbox, id, minutes) : agreement };
}

function cardValidation(agreement: Permission): ValidateSimulation {
  const { outcome, pending } = findCard(agreement.card)?.authorize ?? {};
  if (lacksAuthentication(agreement) || (outcome === 'InvalidPaymentMethod' && !pending)) {
    return { outcome: 'InvalidPaymentMethod' };
  }
  return outcome === 'TransactionTimedOut' ? { outcome: 'ValidationTimedOut' } : APPROVED;
}
