import { authorizeOrder, closeCharge } from '../payments/authorizations';
import { captureCharge } from '../payments/captures';
import { actThrough } from '../payments/permissions';
import {
  charges,
  ownerOf,
  refuseUnknown,
  requireCharge,
  requireRefund,
  type Charge,
} from '../payments/records';
import { refundCharge } from '../payments/refunds';
import type { Sandbox } from '../sandbox';
import type { Params } from './params';
import { onceFor } from './replay';
import { readAuthorizeRequest, readTransaction } from './shared-params';
import { captureSimulation, refundSimulation } from './simulation-strings';
import {
  authorizationView,
  captureView,
  newAuthorizationView,
  refundView,
} from './transaction-views';

export function authorize(sandbox: Sandbox, params: Params) {
  const orderId = params.required('AmazonOrderReferenceId');
  const request = readAuthorizeRequest(params);
  return onceFor(sandbox, request.referenceId, ['Authorize', orderId, request], () => {
    actThrough(sandbox, orderId, 'v1');
    return {
      AuthorizationDetails: newAuthorizationView(authorizeOrder(sandbox, orderId, request)),
    };
  });
}

export function getAuthorizationDetails(sandbox: Sandbox, params: Params) {
  const charge = findAuthorization(sandbox, params.required('AmazonAuthorizationId'));
  return { AuthorizationDetails: authorizationView(charge) };
}

export function closeAuthorization(sandbox: Sandbox, params: Params) {
  const charge = findAuthorization(sandbox, params.required('AmazonAuthorizationId'));
  actThrough(sandbox, ownerOf(charge), 'v1');
  closeCharge(sandbox, charge.id, 'SellerClosed', params.optional('ClosureReason', 255));
  return {};
}

export function capture(sandbox: Sandbox, params: Params) {
  const authorizationId = params.required('AmazonAuthorizationId');
  const request = readTransaction(params, 'Capture');
  return onceFor(sandbox, request.referenceId, ['Capture', authorizationId, request], () => {
    const charge = findAuthorization(sandbox, authorizationId);
    actThrough(sandbox, ownerOf(charge), 'v1');
    captureCharge(sandbox, charge.id, { ...request, simulation: captureSimulation(request.note) });
    return captureDetails(sandbox, charge.id);
  });
}

export function getCaptureDetails(sandbox: Sandbox, params: Params) {
  return captureDetails(sandbox, params.required('AmazonCaptureId'));
}

export function refund(sandbox: Sandbox, params: Params) {
  const captureId = params.required('AmazonCaptureId');
  const request = readTransaction(params, 'Refund');
  return onceFor(sandbox, request.referenceId, ['Refund', captureId, request], () => {
    actThrough(sandbox, ownerOf(findCapture(sandbox, captureId).charge), 'v1');
    const simulation = refundSimulation(request.note);
    return {
      RefundDetails: refundView(refundCharge(sandbox, captureId, { ...request, simulation })),
    };
  });
}

export function getRefundDetails(sandbox: Sandbox, params: Params) {
  return { RefundDetails: refundView(requireRefund(sandbox, params.required('AmazonRefundId'))) };
}

function captureDetails(sandbox: Sandbox, id: string) {
  const { charge, capture } = findCapture(sandbox, id);
  return { CaptureDetails: captureView(sandbox, charge, capture) };
}

// The two ids name one record here, but v1 never takes one in place of the other.

function findAuthorization(sandbox: Sandbox, id: string): Charge {
  const charge = requireCharge(sandbox, id);
  return charge.authorizationId === id ? charge : refuseUnknown(id);
}

function findCapture(sandbox: Sandbox, id: string) {
  const charge = charges.find(sandbox, id);
  return charge?.capture ? { charge, capture: charge.capture } : refuseUnknown(id);
}
