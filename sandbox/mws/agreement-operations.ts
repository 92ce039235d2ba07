import {
  authorizeAgreement,
  createOrderFromAgreement,
  validateAgreement,
} from '../payments/agreements';
import { checkAmount } from '../payments/limits';
import { actThrough, closePermission, confirmPermission } from '../payments/permissions';
import { permissions, requirePermission, type Permission } from '../payments/records';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import type { Params } from './params';
import { agreementStatusView, agreementView, orderView } from './permission-views';
import { onceFor } from './replay';
import {
  readAuthorizeRequest,
  readReturnUrls,
  readScopes,
  readSellerDetails,
} from './shared-params';
import { closingReason, validateSimulation } from './simulation-strings';
import { newAuthorizationView } from './transaction-views';

const AGREEMENT_TYPES = ['CustomerInitiatedTransaction', 'MerchantInitiatedTransaction'];

function findAgreement(
  sandbox: Sandbox,
  params: Params,
  name = 'AmazonBillingAgreementId',
): Permission {
  return requirePermission(sandbox, params.required(name), 'agreement');
}

export function getBillingAgreementDetails(sandbox: Sandbox, params: Params) {
  const agreement = findAgreement(sandbox, params);
  const scopes = readScopes(sandbox, params, agreement);
  return { BillingAgreementDetails: agreementView(sandbox, agreement, scopes) };
}

export function setBillingAgreementDetails(sandbox: Sandbox, params: Params) {
  const draft = findAgreement(sandbox, params);
  if (![...params.values.keys()].some((name) => name.startsWith('BillingAgreementAttributes.'))) {
    params.refuse('BillingAgreementAttributes', 'is required');
  }
  if (draft.status.state !== 'Draft') {
    const message = `${draft.id} is ${draft.status.state}, so its details cannot change.`;
    throw new Refusal('BillingAgreementNotModifiable', message);
  }
  const attributes = params.under('BillingAgreementAttributes');
  const details = readSellerDetails(attributes, 'BillingAgreement');
  // A bad simulation is refused now, although it takes effect at validation.
  validateSimulation(details.sellerNote);
  const subscription = attributes.optionalMoney('SubscriptionAmount');
  if (subscription) checkAmount(subscription, draft.currency);
  const agreement = permissions.update(sandbox, draft.id, {
    ...details,
    agreementType: attributes.oneOf('BillingAgreementType', AGREEMENT_TYPES) ?? draft.agreementType,
    subscriptionAmount: subscription?.amount ?? draft.subscriptionAmount,
  });
  return { BillingAgreementDetails: agreementView(sandbox, agreement) };
}

export function confirmBillingAgreement(sandbox: Sandbox, params: Params) {
  const { id } = findAgreement(sandbox, params);
  actThrough(sandbox, id, 'v1');
  confirmPermission(sandbox, id, readReturnUrls(params));
  return {};
}

export function validateBillingAgreement(sandbox: Sandbox, params: Params) {
  const { id, sellerNote } = findAgreement(sandbox, params);
  actThrough(sandbox, id, 'v1');
  const { outcome, agreement } = validateAgreement(sandbox, id, validateSimulation(sellerNote));
  return {
    ValidationResult: outcome === 'Approved' ? 'Success' : 'Failure',
    FailureReasonCode: outcome === 'Approved' ? undefined : outcome,
    BillingAgreementStatus: agreementStatusView(agreement),
  };
}

export function closeBillingAgreement(sandbox: Sandbox, params: Params) {
  const { id } = findAgreement(sandbox, params);
  const reason = params.optional('ClosureReason', 1024);
  actThrough(sandbox, id, 'v1');
  closePermission(sandbox, id, closingReason(reason), reason);
  return {};
}

export function authorizeOnBillingAgreement(sandbox: Sandbox, params: Params) {
  const { id } = findAgreement(sandbox, params);
  const request = readAuthorizeRequest(params);
  const inheritAddress = params.boolean('InheritShippingAddress') ?? true;
  const details = { ...readSellerDetails(params, 'Order'), inheritAddress };
  return onceFor(sandbox, request.referenceId, ['Authorize', id, request, details], () => {
    actThrough(sandbox, id, 'v1');
    const charge = authorizeAgreement(sandbox, id, request, details);
    return {
      AuthorizationDetails: newAuthorizationView(charge),
      AmazonOrderReferenceId: charge.orderId,
    };
  });
}

export function createOrderReferenceForId(sandbox: Sandbox, params: Params) {
  params.expect('IdType', 'BillingAgreement');
  const agreement = findAgreement(sandbox, params, 'Id');
  const attributes = params.under('OrderReferenceAttributes');
  const confirmNow = params.boolean('ConfirmNow');
  const total = confirmNow
    ? attributes.money('OrderTotal')
    : attributes.optionalMoney('OrderTotal');
  if (total) checkAmount(total, agreement.currency);

  actThrough(sandbox, agreement.id, 'v1');
  const { id } = createOrderFromAgreement(sandbox, agreement.id, {
    ...readSellerDetails(attributes, 'Order'),
    inheritAddress: params.boolean('InheritShippingAddress'),
  });
  const draft = permissions.update(sandbox, id, { total: total?.amount ?? null });
  const order = confirmNow ? confirmPermission(sandbox, id) : draft;
  return { OrderReferenceDetails: orderView(sandbox, order) };
}
