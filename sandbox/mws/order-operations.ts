import { HOUR } from '../clock';
import { cancelOrder } from '../payments/authorizations';
import { hasEnded } from '../payments/constraints';
import { checkAmount } from '../payments/limits';
import {
  actThrough,
  closePermission,
  confirmPermission,
  movePermission,
} from '../payments/permissions';
import { chargesOf, permissions, requirePermission, type Permission } from '../payments/records';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { defineTimer } from '../timers';
import type { Params } from './params';
import { orderView } from './permission-views';
import { readReturnUrls, readScopes, readSellerDetails } from './shared-params';
import { closingReason } from './simulation-strings';

function findOrder(sandbox: Sandbox, params: Params): Permission {
  return requirePermission(sandbox, params.required('AmazonOrderReferenceId'), 'order');
}

export function getOrderReferenceDetails(sandbox: Sandbox, params: Params) {
  const order = findOrder(sandbox, params);
  return { OrderReferenceDetails: orderView(sandbox, order, readScopes(sandbox, params, order)) };
}

export function setOrderReferenceDetails(sandbox: Sandbox, params: Params) {
  const order = findOrder(sandbox, params);
  const attributes = params.under('OrderReferenceAttributes');
  const total = attributes.money('OrderTotal');
  if (order.status.state !== 'Draft') refuseChange(order, 'its details');
  checkAmount(total, order.currency);
  const changes = { ...readSellerDetails(attributes, 'Order'), total: total.amount };
  return {
    OrderReferenceDetails: orderView(sandbox, permissions.update(sandbox, order.id, changes)),
  };
}

/** After confirmation this can still fill in what is blank, but changes nothing that is set. */
export function setOrderAttributes(sandbox: Sandbox, params: Params) {
  const order = findOrder(sandbox, params);
  const attributes = params.under('OrderAttributes');
  const total = attributes.optionalMoney('OrderTotal');
  if (total) checkAmount(total, order.currency);
  const changes = {
    ...readSellerDetails(attributes, 'Order'),
    total: total?.amount ?? order.total,
  };

  if (hasEnded(order)) refuseChange(order, 'its attributes');
  const kept = { ...changes, ...order };
  const overwrites = JSON.stringify(kept) !== JSON.stringify({ ...kept, ...changes });
  if (order.status.state !== 'Draft' && overwrites) refuseChange(order, 'a value that is set');
  return {
    OrderReferenceDetails: orderView(sandbox, permissions.update(sandbox, order.id, changes)),
  };
}

function refuseChange({ id, status }: Permission, what: string): never {
  throw new Refusal(
    'OrderReferenceNotModifiable',
    `${id} is ${status.state}, so ${what} cannot change.`,
  );
}

export function confirmOrderReference(sandbox: Sandbox, params: Params): undefined {
  const { id, currency } = findOrder(sandbox, params);
  const amount = params.optionalMoney('AuthorizationAmount');
  if (amount) checkAmount(amount, currency);
  actThrough(sandbox, id, 'v1');
  confirmPermission(sandbox, id, readReturnUrls(params));
  if (params.boolean('ExpectImmediateAuthorization')) {
    authorizationDeadline.set(sandbox, id, sandbox.clock.now() + HOUR);
  }
}

const authorizationDeadline = defineTimer('close-unauthorized-order', (sandbox, id) => {
  const unused = chargesOf(sandbox, permissions.get(sandbox, id)).length === 0;
  if (unused) movePermission(sandbox, id, 'Closed', 'AmazonClosed');
});

export function cancelOrderReference(sandbox: Sandbox, params: Params) {
  const { id } = findOrder(sandbox, params);
  actThrough(sandbox, id, 'v1');
  cancelOrder(sandbox, id, params.optional('CancelationReason', 1024));
  return {};
}

export function closeOrderReference(sandbox: Sandbox, params: Params): undefined {
  const { id } = findOrder(sandbox, params);
  const reason = params.optional('ClosureReason', 1024);
  actThrough(sandbox, id, 'v1');
  closePermission(sandbox, id, closingReason(reason), reason);
}
