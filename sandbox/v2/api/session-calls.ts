import { z } from 'zod';
import { addressSchema, type Address } from '../../buyers/address';
import { billingAddressOf } from '../../buyers/buyers';
import type { AuthorizeSimulation } from '../../payments/simulations';
import type { Sandbox } from '../../sandbox';
import { totalsView } from '../buy-now/cart';
import { ApiError } from '../errors';
import { price, text } from '../fields';
import { missing, parseJson } from '../parse';
import {
  canceled,
  markCompleted,
  markDeclined,
  matchAmounts,
  requireApproved,
  takePayment,
  type ApprovedSession,
} from '../sessions/completion';
import {
  cancelSession,
  createSession,
  requireSession,
  requireUnapproved,
  sessions,
  wrongStatus,
  type CancelReason,
} from '../sessions/sessions';
import {
  checkFlow,
  checkSettings,
  mergeSettings,
  paymentIntent,
  sessionSettings,
  settingsUpdate,
} from '../sessions/settings';
import { badSimulation, simulated, type Answer, type Call, type CallRequest } from './call';
import { declineOf } from './declines';
import { sessionView } from './session-view';

export const SESSION_CALLS: Call[] = [
  {
    action: 'CreateCheckoutSession',
    method: 'POST',
    path: '/checkoutSessions',
    needsKey: true,
    quota: { live: [40, 16], sandbox: [5, 1] },
    answer: create,
  },
  {
    action: 'GetCheckoutSession',
    method: 'GET',
    path: '/checkoutSessions/:id',
    quota: { live: [40, 8], sandbox: [10, 1] },
    answer: (sandbox, { id }) => ({
      status: 200,
      body: sessionView(sandbox, requireSession(sandbox, id)),
    }),
  },
  {
    action: 'UpdateCheckoutSession',
    method: 'PATCH',
    path: '/checkoutSessions/:id',
    quota: { live: [20, 8], sandbox: [5, 1] },
    answer: update,
  },
  {
    action: 'CompleteCheckoutSession',
    method: 'POST',
    path: '/checkoutSessions/:id/complete',
    quota: { live: [20, 4], sandbox: [2, 1] },
    answer: complete,
  },
  {
    action: 'FinalizeCheckoutSession',
    method: 'POST',
    path: '/checkoutSessions/:id/finalize',
    quota: { live: [20, 4], sandbox: [2, 1] },
    answer: finalize,
  },
];

const SESSION_CODES: Record<string, { cancel?: CancelReason; charge?: AuthorizeSimulation }> = {
  BuyerCanceled: { cancel: 'BuyerCanceled' },
  AmazonCanceled: { cancel: 'AmazonCanceled' },
  Declined: { cancel: 'Declined' },
  AuthorizationInitiated: { charge: { outcome: 'Approved', pending: true } },
};

function create(sandbox: Sandbox, { body }: CallRequest): Answer {
  const settings = parseJson(sessionSettings, body);
  checkFlow(settings);
  const session = createSession(sandbox, { settings, productType: null });
  return { status: 201, body: sessionView(sandbox, session) };
}

function update(sandbox: Sandbox, request: CallRequest): Answer {
  const changes = parseJson(settingsUpdate, request.body);
  const before = requireUnapproved(sandbox, request.id);
  const settings = mergeSettings(before.settings, changes);
  checkSettings(sandbox, settings);
  if (!before.buyNow) checkFlow(settings);

  const simulationCode = simulated(request, SESSION_CODES) && request.simulationCode;
  const session = sessions.save(sandbox, { ...before, settings, simulationCode });
  return { status: 200, body: sessionView(sandbox, session) };
}

const completeBody = z.strictObject({ chargeAmount: price, totalOrderAmount: price.nullish() });

function complete(sandbox: Sandbox, request: CallRequest): Answer {
  const body = parseJson(completeBody, request.body);
  const approved = requireApproved(sandbox, request.id);
  if (approved.session.buyNow) throw wrongStatus(approved.session, 'is Buy Now: call Finalize');
  matchAmounts(approved, body);
  return pay(sandbox, approved, request);
}

const finalizeBody = completeBody.extend({
  paymentIntent: paymentIntent.nullish(),
  canHandlePendingAuthorization: z.boolean().nullish(),
  shippingAddress: addressSchema.nullish(),
  billingAddress: addressSchema.nullish(),
  supplementaryData: text(4096).nullish(),
});

/** Buy Now's totals came through the browser. This comparison is the server's only check. */
function finalize(sandbox: Sandbox, request: CallRequest): Answer {
  const body = parseJson(finalizeBody, request.body);
  const approved = requireApproved(sandbox, request.id);
  const { session, buyer, payment } = approved;
  const cart = session.buyNow?.cart;
  if (!cart) throw wrongStatus(session, 'is not Buy Now: call Complete');

  matchAmounts(approved, body);
  const billing = billingAddressOf(buyer);
  if (session.address) matchAddress('shippingAddress', body.shippingAddress, session.address);
  else if (billing) matchAddress('billingAddress', body.billingAddress, billing);

  const { supplementaryData } = session.settings;
  if (supplementaryData && !body.supplementaryData) throw missing('supplementaryData');
  match('supplementaryData', body.supplementaryData, supplementaryData);
  match('paymentIntent', body.paymentIntent, payment.paymentIntent);
  const pending = payment.canHandlePendingAuthorization ?? false;
  match('canHandlePendingAuthorization', body.canHandlePendingAuthorization, pending);

  return pay(sandbox, approved, request, { cartDetails: totalsView(cart) });
}

/** An empty field equals a missing one, and the phone number may be left out. */
function matchAddress(field: string, sent: Address | null | undefined, shared: Address): void {
  if (!sent) throw missing(field);
  const filled = { ...sent, phoneNumber: sent.phoneNumber ?? shared.phoneNumber };
  for (const line of addressSchema.keyof().options) {
    match(`${field}.${line}`, filled[line] ?? '', shared[line] ?? '');
  }
}

function match<Value>(field: string, sent: Value, agreed: Value): void {
  if (sent == null || sent === agreed) return;
  throw new ApiError('InvalidParameterValue', `${field} differs from the Checkout Session's.`);
}

function pay(
  sandbox: Sandbox,
  approved: ApprovedSession,
  request: CallRequest,
  extras = {},
): Answer {
  const { session, payment } = approved;
  const simulationCode = request.simulationCode ?? session.simulationCode;
  const simulation = simulated({ ...request, simulationCode }, SESSION_CODES);
  if (simulation?.cancel) return canceled(cancelSession(sandbox, session, simulation.cancel));
  const canPend = payment.paymentIntent === 'Authorize' && payment.canHandlePendingAuthorization;
  if (simulation && !canPend) {
    throw badSimulation(`${simulationCode} needs Authorize and canHandlePendingAuthorization.`);
  }

  const { permission, charge } = takePayment(sandbox, approved, simulation?.charge);
  const decline = charge && declineOf(charge);
  if (decline) {
    markDeclined(sandbox, session, permission);
    return decline;
  }
  const completed = markCompleted(sandbox, session, permission, charge);
  const status = charge?.status.state === 'Pending' ? 202 : 200;
  return { status, body: { ...sessionView(sandbox, completed), ...extras } };
}
