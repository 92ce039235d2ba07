import { DAY } from '../../clock';
import { hasEnded } from '../../payments/constraints';
import { amountBalance, amountLimit, refundedAmount } from '../../payments/limits';
import {
  ownerOf,
  permissions,
  refunds,
  type Charge,
  type Permission,
  type Refund,
  type Status,
} from '../../payments/records';
import type { Sandbox } from '../../sandbox';
import { billingAddressView, buyerView, paymentDescriptor } from '../buyer-views';
import { priceView, statusView, timestamp } from '../fields';
import { metadataOf, recurringMetadataOf } from '../permissions';

// The shared records carry Checkout v1's states and reasons. These are their v2 names.

const BUYER_DETAILS_LIFETIME = 30 * DAY;

const CLOSING_REASONS: Record<string, string> = {
  SellerClosed: 'MerchantClosed',
  SellerCanceled: 'MerchantCanceled',
  BuyerClosed: 'BuyerClosed',
  AmazonCanceled: 'AmazonCanceled',
  Expired: 'Expired',
};

const CANCELLING_REASONS: Record<string, string> = {
  SellerClosed: 'MerchantCanceled',
  OrderReferenceCanceled: 'ChargePermissionCanceled',
  ExpiredUnused: 'ExpiredUnused',
};

const CAPTURE_STATES = {
  Pending: 'CaptureInitiated',
  Completed: 'Captured',
  Closed: 'Captured',
  Declined: 'Declined',
};

const REFUND_STATES = { Pending: 'RefundInitiated', Completed: 'Refunded', Declined: 'Declined' };

export function permissionView(sandbox: Sandbox, permission: Permission) {
  const { buyer, currency, expiresAt } = permission;
  const recurring = permission.kind === 'agreement';
  const { frequency = null, amount } = recurringMetadataOf(permission);
  const shared = sharesBuyer(sandbox, permission);
  return {
    chargePermissionId: permission.id,
    chargePermissionReferenceId: null,
    chargePermissionType: recurring ? 'Recurring' : 'OneTime',
    recurringMetadata: recurring ? { frequency, amount: priceView(amount) } : null,
    limits: {
      amountLimit: priceView({ amount: amountLimit(permission), currency }),
      amountBalance: priceView({ amount: amountBalance(sandbox, permission), currency }),
    },
    buyer: shared ? buyerView(buyer, permission.scopes) : null,
    shippingAddress: shared ? permission.address : null,
    billingAddress: shared ? billingAddressView(buyer, permission) : null,
    paymentPreferences: [{ paymentDescriptor: shared ? paymentDescriptor(permission.card) : null }],
    merchantMetadata: metadataOf(permission),
    platformId: permission.platformId ?? null,
    presentmentCurrency: currency,
    statusDetails: permissionStatus(permission),
    creationTimestamp: timestamp(permission.createdAt),
    expirationTimestamp: expiresAt && timestamp(expiresAt),
    releaseEnvironment: 'Sandbox',
  };
}

function sharesBuyer(sandbox: Sandbox, permission: Permission): boolean {
  const isRecent = (moment: number) => sandbox.clock.now() - moment < BUYER_DETAILS_LIFETIME;
  if (permission.kind === 'order') return isRecent(permission.createdAt);
  return !hasEnded(permission) || isRecent(permission.status.updatedAt);
}

function permissionStatus({ status }: Permission) {
  const lastUpdatedTimestamp = timestamp(status.updatedAt);
  if (status.state === 'Open') return { state: 'Chargeable', reasons: null, lastUpdatedTimestamp };

  const [state, reasonCode] =
    status.state === 'Suspended'
      ? ['NonChargeable', 'PaymentMethodInvalid']
      : ['Closed', CLOSING_REASONS[status.reasonCode ?? ''] ?? 'AmazonClosed'];
  const reasons = [{ reasonCode, reasonDescription: status.reasonDescription ?? null }];
  return { state, reasons, lastUpdatedTimestamp };
}

export function chargeView(sandbox: Sandbox, charge: Charge) {
  const { capture, currency } = charge;
  const order = permissions.get(sandbox, charge.orderId);
  const refunded = refundedAmount(refunds.where(sandbox, 'chargeId', charge.id));
  const capturing = capture && capture.status.state !== 'Declined';
  return {
    chargeId: charge.id,
    chargePermissionId: ownerOf(charge),
    chargeAmount: priceView(charge),
    captureAmount: capturing ? priceView(capture) : null,
    refundedAmount: capturing ? priceView({ amount: refunded, currency }) : null,
    softDescriptor: statementText(capture?.softDescriptor ?? charge.softDescriptor),
    convertedAmount: null,
    conversionRate: null,
    channel: charge.channel ?? null,
    chargeInitiator: charge.chargeInitiator ?? null,
    merchantMetadata: order.implicit ? metadataOf(order) : null,
    providerMetadata: { providerReferenceId: null },
    platformId: order.platformId ?? null,
    webCheckoutDetails: null,
    statusDetails: statusView(chargeStatus(charge)),
    creationTimestamp: timestamp(charge.createdAt),
    expirationTimestamp: timestamp(charge.expiresAt),
    releaseEnvironment: 'Sandbox',
  };
}

export function chargeStatus({ status, capture, simulation }: Charge): Status<string> {
  if (capture) {
    const { state, reasonCode } = capture.status;
    return {
      ...capture.status,
      state: CAPTURE_STATES[state],
      reasonCode: state === 'Closed' ? undefined : reasonCode,
    };
  }
  switch (status.state) {
    case 'Pending':
      return { ...status, state: 'AuthorizationInitiated' };
    case 'Open':
      return { ...status, state: 'Authorized' };
    case 'Closed': {
      const reasonCode = CANCELLING_REASONS[status.reasonCode ?? ''] ?? 'AmazonCanceled';
      return { ...status, state: 'Canceled', reasonCode };
    }
    case 'Declined': {
      const { outcome } = simulation;
      return {
        ...status,
        reasonCode: outcome === 'InvalidPaymentMethod' ? 'HardDeclined' : outcome,
      };
    }
  }
}

export function refundView(refund: Refund) {
  return {
    refundId: refund.id,
    chargeId: refund.chargeId,
    refundAmount: priceView(refund),
    softDescriptor: statementText(refund.softDescriptor),
    statusDetails: statusView({ ...refund.status, state: REFUND_STATES[refund.status.state] }),
    creationTimestamp: timestamp(refund.createdAt),
    releaseEnvironment: 'Sandbox',
  };
}

function statementText(softDescriptor: string | undefined) {
  return softDescriptor ? `AMZ*${softDescriptor}` : null;
}
