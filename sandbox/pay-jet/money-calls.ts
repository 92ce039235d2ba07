import { DAY } from '../clock';
import { authorizeOrder, closeCharge } from '../payments/authorizations';
import { captureCharge } from '../payments/captures';
import { chargesOf, type Charge, type Transaction } from '../payments/records';
import { refundCharge } from '../payments/refunds';
import type { Sandbox } from '../sandbox';
import type { Call, GatewayRequest } from './call';
import { BadParameter } from './codes';
import { orderOf } from './records';

const MAX_AUTHORIZATIONS = 50;
const CREDIT_WINDOW = 365 * DAY;

export const authorize: Call = {
  needs: ['PayID', 'TransID', 'Amount', 'Currency', 'Capture'],
  pendingAs: 'AUTHORIZE_REQUEST',
  run(sandbox, request) {
    const order = orderOf(sandbox, request.payment);
    if (chargesOf(sandbox, order).length >= MAX_AUTHORIZATIONS) {
      throw new BadParameter(
        'PayID',
        'not allowed',
        `It has ${MAX_AUTHORIZATIONS} authorizations.`,
      );
    }
    const { authorizationId, status } = authorizeOrder(sandbox, order.id, {
      ...transactionOf(request),
      captureNow: request.fields.required('Capture') === 'AUTO',
      mode: sandbox.payJet.authorizationTimeout === 0 ? 'sync' : 'async',
    });
    return {
      reply: { orderid: order.id, amazonstatus: status.state },
      object: { id: authorizationId, state: status.state },
    };
  },
};

export const capture: Call = {
  needs: ['PayID', 'TransID', 'Amount', 'Currency', 'XID'],
  pendingAs: 'PENDING',
  run(sandbox, request) {
    const { id } = chargeByXid(sandbox, request, 'authorization');
    const { capture } = captureCharge(sandbox, id, transactionOf(request));
    return { object: capture ? { id, state: capture.status.state } : undefined };
  },
};

export const credit: Call = {
  needs: capture.needs,
  pendingAs: 'CREDIT_REQUEST',
  run(sandbox, request) {
    const { id: chargeId, capture } = chargeByXid(sandbox, request, 'capture');
    if (capture && sandbox.clock.now() - capture.createdAt > CREDIT_WINDOW) {
      throw new BadParameter('XID', 'expired', 'The capture is more than a year old.');
    }
    const { id, status } = refundCharge(sandbox, chargeId, transactionOf(request));
    return { reply: { amazonstatus: status.state }, object: { id, state: status.state } };
  },
};

export const release: Call = {
  needs: ['PayID', 'XID'],
  notifies: true,
  run(sandbox, request) {
    const { id, authorizationId } = chargeByXid(sandbox, request, 'authorization');
    const { status } = closeCharge(sandbox, id, 'SellerClosed', request.fields.optional('Reason'));
    return { object: { id: authorizationId, state: status.state } };
  },
};

function transactionOf({ fields, xid }: GatewayRequest): Transaction {
  return {
    ...fields.money(),
    referenceId: xid,
    note: fields.optional('OrderDesc'),
    softDescriptor: fields.optional('ChDesc'),
  };
}

function chargeByXid(
  sandbox: Sandbox,
  { payment, fields }: GatewayRequest,
  kind: 'authorization' | 'capture',
): Charge {
  const xid = fields.required('XID');
  const charge = chargesOf(sandbox, orderOf(sandbox, payment)).find(
    (each) => (kind === 'capture' ? each.capture : each)?.referenceId === xid,
  );
  if (charge) return charge;
  throw new BadParameter('XID', 'unknown', `It names no ${kind} of this payment.`);
}
