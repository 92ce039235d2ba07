import { z } from 'zod';
import { closeCharge } from '../../payments/authorizations';
import { captureCharge } from '../../payments/captures';
import { actThrough } from '../../payments/permissions';
import { charges, ownerOf, requireRefund, type Charge } from '../../payments/records';
import { refundCharge } from '../../payments/refunds';
import {
  queueSimulation,
  type AuthorizeSimulation,
  type CaptureSimulation,
  type RefundSimulation,
} from '../../payments/simulations';
import type { Sandbox } from '../../sandbox';
import { ApiError } from '../errors';
import { merchantMetadata, price, providerMetadata, softDescriptor, text } from '../fields';
import { parseJson } from '../parse';
import { chargePermission, requireChargePermission } from '../permissions';
import { badSimulation, simulated, type Answer, type Call, type CallRequest } from './call';
import { declineOf } from './declines';
import { chargeView, refundView } from './views';

export const CHARGE_CALLS: Call[] = [
  {
    action: 'CreateCharge',
    method: 'POST',
    path: '/charges',
    needsKey: true,
    quota: { live: [10, 4], sandbox: [2, 1] },
    answer: create,
  },
  {
    action: 'GetCharge',
    method: 'GET',
    path: '/charges/:id',
    quota: { live: [20, 4], sandbox: [5, 1] },
    answer: (sandbox, { id }) => show(sandbox, requireCharge(sandbox, id)),
  },
  {
    action: 'CaptureCharge',
    method: 'POST',
    path: '/charges/:id/capture',
    needsKey: true,
    quota: { live: [20, 4], sandbox: [2, 1] },
    answer: capture,
  },
  {
    action: 'CancelCharge',
    method: 'DELETE',
    path: '/charges/:id/cancel',
    quota: { live: [10, 2], sandbox: [2, 1] },
    answer: cancel,
  },
  {
    action: 'CreateRefund',
    method: 'POST',
    path: '/refunds',
    needsKey: true,
    quota: { live: [10, 4], sandbox: [2, 1] },
    answer: refund,
  },
  {
    action: 'GetRefund',
    method: 'GET',
    path: '/refunds/:id',
    quota: { live: [20, 4], sandbox: [5, 1] },
    answer: (sandbox, { id }) => ({ status: 200, body: refundView(requireRefund(sandbox, id)) }),
  },
];

const CHARGE_CODES: Record<string, AuthorizeSimulation> = {
  SoftDeclined: { outcome: 'SoftDeclined' },
  HardDeclined: { outcome: 'InvalidPaymentMethod' },
  AmazonRejected: { outcome: 'AmazonRejected' },
  TransactionTimedOut: { outcome: 'TransactionTimedOut' },
  ProcessingFailure: { outcome: 'ProcessingFailure' },
  CaptureInitiated: { outcome: 'Approved' },
  PendingAuthorized: { outcome: 'Approved', pending: true },
  PendingSoftDeclined: { outcome: 'SoftDeclined', pending: true },
  PendingHardDeclined: { outcome: 'InvalidPaymentMethod', pending: true },
  PendingAmazonRejected: { outcome: 'AmazonRejected', pending: true },
  PendingTransactionTimedOut: { outcome: 'TransactionTimedOut', pending: true },
};

const REFUND_CODES: Record<string, RefundSimulation> = {
  AmazonRejected: { outcome: 'AmazonRejected' },
  ProcessingFailure: { outcome: 'ProcessingFailure' },
};

const SLOW_CAPTURE: CaptureSimulation = { outcome: 'Approved', pending: true };
const CAPTURE_CODES = { ...REFUND_CODES, CaptureInitiated: SLOW_CAPTURE };

const createBody = z.strictObject({
  chargePermissionId: z.string(),
  chargeAmount: price,
  captureNow: z.boolean().nullish(),
  canHandlePendingAuthorization: z.boolean().nullish(),
  softDescriptor,
  merchantMetadata: merchantMetadata.nullish(),
  providerMetadata: providerMetadata.nullish(),
  platformId: text(256).nullish(),
  chargeInitiator: z.enum(['CITU', 'MITU', 'CITR', 'MITR']).optional(),
  channel: text(32).optional(),
});

function create(sandbox: Sandbox, request: CallRequest): Answer {
  const body = parseJson(createBody, request.body);
  const permission = requireChargePermission(sandbox, body.chargePermissionId);
  if (body.softDescriptor && !body.captureNow) {
    throw new ApiError('InvalidParameterCombination', 'softDescriptor needs captureNow.');
  }
  if (body.merchantMetadata && permission.kind === 'order') {
    const message = 'Only a charge on a Recurring Charge Permission takes merchantMetadata.';
    throw new ApiError('InvalidParameterCombination', message);
  }

  const simulation = simulated(request, CHARGE_CODES);
  if (simulation?.pending && !body.canHandlePendingAuthorization) {
    throw badSimulation(`${request.simulationCode} needs canHandlePendingAuthorization.`);
  }
  if (request.simulationCode === 'CaptureInitiated') {
    if (!body.captureNow) throw badSimulation('CaptureInitiated needs captureNow.');
    queueSimulation(sandbox, permission.id, { operation: 'Capture', ...SLOW_CAPTURE });
  }

  const charge = chargePermission(
    sandbox,
    permission,
    {
      ...body.chargeAmount,
      referenceId: request.key,
      softDescriptor: body.softDescriptor,
      captureNow: body.captureNow ?? false,
      mode: body.canHandlePendingAuthorization ? 'either' : 'sync',
      channel: body.channel,
      chargeInitiator: body.chargeInitiator,
      simulation,
    },
    body.merchantMetadata,
  );
  return declineOf(charge) ?? { status: 201, body: chargeView(sandbox, charge) };
}

const captureBody = z.strictObject({ captureAmount: price, softDescriptor });

function capture(sandbox: Sandbox, request: CallRequest): Answer {
  const body = parseJson(captureBody, request.body);
  const charge = captureCharge(sandbox, actOnCharge(sandbox, request.id), {
    ...body.captureAmount,
    referenceId: request.key,
    softDescriptor: body.softDescriptor,
    simulation: simulated<CaptureSimulation>(request, CAPTURE_CODES),
  });
  return declineOf(charge) ?? show(sandbox, charge);
}

const cancelBody = z.strictObject({ cancellationReason: text(255).optional() });

function cancel(sandbox: Sandbox, request: CallRequest): Answer {
  const { cancellationReason } = parseJson(cancelBody, request.body);
  const reason = simulated(request, { AmazonCanceled: 'AmazonClosed' as const }) ?? 'SellerClosed';
  const id = actOnCharge(sandbox, request.id);
  return show(sandbox, closeCharge(sandbox, id, reason, cancellationReason));
}

const refundBody = z.strictObject({ chargeId: z.string(), refundAmount: price, softDescriptor });

function refund(sandbox: Sandbox, request: CallRequest): Answer {
  const body = parseJson(refundBody, request.body);
  const created = refundCharge(sandbox, actOnCharge(sandbox, body.chargeId), {
    ...body.refundAmount,
    referenceId: request.key,
    softDescriptor: body.softDescriptor,
    simulation: simulated(request, REFUND_CODES),
  });
  return { status: 201, body: refundView(created) };
}

/** A v1 authorization is known here only by its capture's id, with `C` for `A`. */
function requireCharge(sandbox: Sandbox, id: string): Charge {
  const charge = charges.find(sandbox, id);
  if (charge) return charge;
  throw new ApiError('ResourceNotFound', `There is no Charge ${id}.`);
}

function actOnCharge(sandbox: Sandbox, id: string): string {
  actThrough(sandbox, ownerOf(requireCharge(sandbox, id)), 'v2');
  return id;
}

function show(sandbox: Sandbox, charge: Charge): Answer {
  return { status: 200, body: chargeView(sandbox, charge) };
}
