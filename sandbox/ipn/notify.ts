import { randomUUID } from 'node:crypto';
import { isoTime } from '../clock';
import * as xmlOf from '../mws/notifications';
import { hearOfCharge, hearOfOrder, hearOfRefund } from '../pay-jet/notifications';
import {
  ownerOf,
  type Charge,
  type Chargeback,
  type Permission,
  type Refund,
  charges,
  permissions,
} from '../payments/records';
import { REGIONS } from '../regions';
import type { Sandbox } from '../sandbox';
import { publish } from './deliveries';

// Each notification takes the form of the protocol that last acted on the permission.

export type PermissionEvent =
  | 'BillingAgreementStatusUpdated'
  | 'PaymentMethodUpdated'
  | 'AddressUpdated'
  | 'AddressAndPaymentMethodUpdated';

export function notifyPermission(
  sandbox: Sandbox,
  permission: Permission,
  event: PermissionEvent = 'BillingAgreementStatusUpdated',
): void {
  const { id } = permission;
  if (permission.protocol === 'pay-jet') return hearOfOrder(sandbox, permission);
  if (permission.protocol === 'v2') {
    const change = event === 'BillingAgreementStatusUpdated' ? 'STATE_CHANGE' : 'ATTRIBUTE_CHANGE';
    if (!permission.implicit) publishV2(sandbox, 'CHARGE_PERMISSION', id, permission, change);
  } else if (permission.kind === 'agreement') {
    const xml = xmlOf.agreementNotification(sandbox, permission);
    publishV1(sandbox, 'BillingAgreementNotification', id, xml, event);
  } else {
    const xml = xmlOf.orderNotification(sandbox, permission);
    publishV1(sandbox, 'OrderReferenceNotification', id, xml);
  }
}

/** v1 tells of the authorization and the capture separately; v2 has one message for both. */
export function notifyCharge(
  sandbox: Sandbox,
  charge: Charge,
  changed: { authorization?: boolean; capture?: boolean },
): void {
  const owner = permissions.get(sandbox, ownerOf(charge));
  if (owner.protocol === 'pay-jet') return hearOfCharge(sandbox, charge);
  if (owner.protocol === 'v2') return publishV2(sandbox, 'CHARGE', charge.id, owner);
  if (changed.authorization) {
    const xml = xmlOf.authorizationNotification(charge);
    publishV1(sandbox, 'PaymentAuthorize', charge.authorizationId, xml);
  }
  if (changed.capture && charge.capture) {
    const xml = xmlOf.captureNotification(sandbox, charge, charge.capture);
    publishV1(sandbox, 'PaymentCapture', charge.id, xml);
  }
}

export function notifyRefund(sandbox: Sandbox, refund: Refund): void {
  const owner = permissions.get(sandbox, ownerOf(charges.get(sandbox, refund.chargeId)));
  if (owner.protocol === 'pay-jet') return hearOfRefund(sandbox, refund);
  if (owner.protocol === 'v2') return publishV2(sandbox, 'REFUND', refund.id, owner);
  publishV1(sandbox, 'PaymentRefund', refund.id, xmlOf.refundNotification(refund));
}

export function notifyChargeback(sandbox: Sandbox, charge: Charge, chargeback: Chargeback): void {
  const owner = permissions.get(sandbox, ownerOf(charge));
  if (owner.protocol === 'pay-jet') return;
  if (owner.protocol === 'v2') return publishV2(sandbox, 'CHARGEBACK', chargeback.id, owner);
  // No v1 message is known that tells how a chargeback ended.
  if (chargeback.resolution) return;
  const xml = xmlOf.chargebackNotification(charge, chargeback);
  publishV1(sandbox, 'Chargeback Detailed Notification', chargeback.id, xml);
}

export function publishV1(
  sandbox: Sandbox,
  type: string,
  objectId: string,
  xml: string,
  event?: PermissionEvent,
): void {
  const message = {
    NotificationReferenceId: randomUUID(),
    NotificationType: type,
    EventType: event,
    SellerId: sandbox.merchant.sellerId,
    MarketplaceID: REGIONS[sandbox.config.region].marketplaceId,
    ReleaseEnvironment: 'Sandbox',
    Version: '2013-01-01',
    Timestamp: isoTime(sandbox.clock.now()),
    NotificationData: xml,
  };
  publish(sandbox, { protocol: 'v1', type, objectId }, message);
}

function publishV2(
  sandbox: Sandbox,
  type: string,
  objectId: string,
  permission: Permission,
  change = 'STATE_CHANGE',
): void {
  const message = {
    MerchantID: sandbox.merchant.sellerId,
    ObjectType: type,
    ObjectId: objectId,
    ChargePermissionId: permission.id,
    NotificationType: change,
    NotificationId: randomUUID(),
    NotificationVersion: 'V2',
  };
  publish(sandbox, { protocol: 'v2', type, objectId }, message);
}
