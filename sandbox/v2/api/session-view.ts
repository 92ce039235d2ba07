import type { Sandbox } from '../../sandbox';
import { billingAddressView, buyerView, paymentDescriptor } from '../buyer-views';
import { priceView, statusView, timestamp } from '../fields';
import { metadataOf } from '../permissions';
import { constraintsOf, SESSION_LIFETIME, type Session } from '../sessions/sessions';

/** A completed session shows only its ids: all else has moved to the Charge Permission. */
export function sessionView(sandbox: Sandbox, session: Session) {
  const details = detailsView(sandbox, session);
  const blanks = () => Object.fromEntries(Object.keys(details).map((field) => [field, null]));
  return {
    checkoutSessionId: session.id,
    ...(session.status.state === 'Completed' ? blanks() : details),
    statusDetails: statusView(session.status),
    chargePermissionId: session.chargePermissionId,
    chargeId: session.chargeId,
    creationTimestamp: timestamp(session.createdAt),
  };
}

function detailsView({ config }: Sandbox, session: Session) {
  const { settings, buyer } = session;
  const { webCheckoutDetails: web, recurringMetadata: recurring, scopes } = settings;
  const payment = settings.paymentDetails ?? {};
  const constraints = constraintsOf(session);
  const redirects = constraints.length === 0 && !session.buyNow && session.status.state === 'Open';
  const needsAddress = session.productType === 'PayAndShip';
  return {
    webCheckoutDetails: {
      checkoutReviewReturnUrl: web.checkoutReviewReturnUrl ?? null,
      checkoutResultReturnUrl: web.checkoutResultReturnUrl ?? null,
      checkoutCancelUrl: web.checkoutCancelUrl ?? null,
      amazonPayRedirectUrl: redirects
        ? `${config.publicUrl}/checkout/processing?amazonCheckoutSessionId=${session.id}`
        : null,
    },
    productType: session.productType,
    paymentDetails: {
      paymentIntent: payment.paymentIntent ?? null,
      canHandlePendingAuthorization: payment.canHandlePendingAuthorization ?? false,
      chargeAmount: priceView(payment.chargeAmount),
      totalOrderAmount: priceView(payment.totalOrderAmount),
      softDescriptor: payment.softDescriptor ?? null,
      presentmentCurrency: payment.presentmentCurrency ?? payment.chargeAmount?.currency ?? null,
      allowOvercharge: payment.allowOvercharge ?? null,
      extendExpiration: payment.extendExpiration ?? null,
    },
    chargePermissionType: settings.chargePermissionType ?? 'OneTime',
    orderType: null,
    recurringMetadata: recurring
      ? { frequency: recurring.frequency ?? null, amount: priceView(recurring.amount) }
      : null,
    paymentMethodOnFileMetadata: null,
    merchantDetails: null,
    merchantMetadata: { ...metadataOf({}), ...settings.merchantMetadata },
    supplementaryData: settings.supplementaryData ?? null,
    buyer: buyer && buyerView(buyer, scopes),
    billingAddress: buyer && billingAddressView(buyer, { needsAddress, scopes }),
    shippingAddress: session.address,
    paymentPreferences: [session.card && { paymentDescriptor: paymentDescriptor(session.card) }],
    platformId: settings.platformId ?? null,
    constraints,
    expirationTimestamp: timestamp(session.createdAt + SESSION_LIFETIME),
    storeId: settings.storeId,
    providerMetadata: { providerReferenceId: null, ...settings.providerMetadata },
    releaseEnvironment: 'Sandbox',
    checkoutButtonText: null,
    deliverySpecifications: settings.deliverySpecifications ?? null,
    tokens: null,
  };
}
