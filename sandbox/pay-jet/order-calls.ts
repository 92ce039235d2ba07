import { findGrant } from '../buyers/tokens';
import { randomHex } from '../merchant';
import { cancelOrder } from '../payments/authorizations';
import { checkAmount } from '../payments/limits';
import { closePermission, confirmPermission, requireState } from '../payments/permissions';
import { permissions, requirePermission } from '../payments/records';
import type { Sandbox } from '../sandbox';
import type { Call, GatewayRequest } from './call';
import { BadParameter } from './codes';
import type { Fields } from './fields';
import { orderFields } from './order-fields';
import { orderOf, payments } from './records';

export const logIn: Call = {
  needs: ['TransID', 'CountryCode', 'URLNotify', 'AccessToken', 'TokenType', 'Expiry', 'Scope'],
  payment(sandbox, fields) {
    const { buyer, scopes, expiresAt } = grantOf(sandbox, fields);
    return payments.save(sandbox, {
      id: randomHex(32),
      transId: fields.required('TransID'),
      notifyUrl: fields.url('URLNotify', sandbox.config),
      grant: { buyerId: buyer.id, scopes, expiresAt },
      orderId: null,
    });
  },
  run(sandbox, { fields }) {
    const { buyer, scopes } = grantOf(sandbox, fields);
    const userid = scopes.some((scope) => scope.startsWith('profile')) ? buyer.id : undefined;
    const profile = scopes.includes('profile') && { buyername: buyer.name, buyermail: buyer.email };
    return { reply: { userid, ...profile } };
  },
};

function grantOf(sandbox: Sandbox, fields: Fields) {
  const grant = findGrant(sandbox, fields.required('AccessToken'));
  if (grant) return grant;
  throw new BadParameter('AccessToken', 'invalid', 'Amazon does not know it, or it has expired.');
}

export const setDetails: Call = {
  needs: ['PayID', 'TransID', 'OrderReferenceID', 'Amount', 'Currency'],
  run: (sandbox, request) => ({ reply: orderFields(set(sandbox, request)) }),
};

export const setAndConfirm: Call = {
  needs: setDetails.needs,
  run(sandbox, request) {
    const urls = returnUrls(sandbox, request.fields);
    return { reply: orderFields(confirmPermission(sandbox, set(sandbox, request).id, urls)) };
  },
};

export const confirm: Call = {
  needs: ['PayID', 'TransID', 'OrderReferenceID'],
  run(sandbox, { payment, fields }) {
    confirmPermission(sandbox, orderOf(sandbox, payment).id, returnUrls(sandbox, fields));
    return {};
  },
};

export const getDetails: Call = {
  needs: ['PayID', 'OrderReferenceID'],
  onlyReads: true,
  run(sandbox, { payment }) {
    const { scopes, expiresAt } = payment.grant;
    const inForce = sandbox.clock.now() < expiresAt ? scopes : [];
    return { reply: orderFields(orderOf(sandbox, payment), inForce) };
  },
};

export const close: Call = {
  needs: ['PayID'],
  run(sandbox, { payment }) {
    const { status } = closePermission(sandbox, orderOf(sandbox, payment).id, 'SellerClosed');
    return { object: { state: status.state } };
  },
};

export const reverse: Call = {
  needs: ['PayID'],
  notifies: true,
  run(sandbox, { payment, fields }) {
    cancelOrder(sandbox, orderOf(sandbox, payment).id, fields.optional('Reason'));
    return {};
  },
};

/** Also ties the order reference to the payment, for good. */
function set(sandbox: Sandbox, { payment, fields }: GatewayRequest) {
  const order = requirePermission(sandbox, fields.required('OrderReferenceID'), 'order');
  if (order.buyer.id !== payment.grant.buyerId) {
    throw new BadParameter('OrderReferenceID', 'invalid', "It is another buyer's.");
  }
  if (payments.where(sandbox, 'orderId', order.id).some(({ id }) => id !== payment.id)) {
    throw new BadParameter('OrderReferenceID', 'not allowed', 'It belongs to another PayID.');
  }
  const total = fields.money();
  requireState(order, 'Draft');
  checkAmount(total, order.currency);
  payments.update(sandbox, payment.id, { orderId: order.id });
  return permissions.update(sandbox, order.id, {
    protocol: 'pay-jet',
    total: total.amount,
    sellerOrderId: payment.id,
    sellerNote: fields.optional('OrderDesc') ?? order.sellerNote,
    storeName: fields.optional('StoreName') ?? order.storeName,
  });
}

/** Both or neither. */
function returnUrls({ config }: Sandbox, fields: Fields) {
  if (!fields.optional('URLSuccess') && !fields.optional('URLFailure')) return {};
  return {
    successUrl: fields.url('URLSuccess', config),
    failureUrl: fields.url('URLFailure', config),
  };
}
