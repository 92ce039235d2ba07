import { z } from 'zod';
import { addressSchema } from '../address';
import {
  decimal,
  echoedText,
  lenient,
  optionalText,
  orNull,
  requiredText,
  textOrNumber,
} from '../fields';

// Only ids, states, amounts and where to ship can fail a reply. Timestamps stay as text, in the
// form that Amazon gave them: `readTime` reads them all.

const price = z.object({ amount: textOrNumber.pipe(decimal), currencyCode: echoedText });

/** A list that may be `null` or hold `null`, as `paymentPreferences` does before sign-in. */
function list<T extends z.ZodType>(item: T) {
  return lenient(z.array(lenient(item))).transform((items) =>
    (items ?? []).filter((entry) => entry !== null),
  );
}

const statusDetails = z.object({
  state: requiredText,
  reasonCode: optionalText,
  reasonDescription: optionalText,
  lastUpdatedTimestamp: optionalText,
});

const merchantMetadata = z.object({
  merchantReferenceId: optionalText,
  merchantStoreName: optionalText,
  noteToBuyer: optionalText,
  customInformation: optionalText,
});

/** What a checkout session hands on to its charge permission. */
const agreed = {
  chargePermissionType: optionalText,
  recurringMetadata: lenient(
    z.object({
      frequency: lenient(z.object({ unit: optionalText, value: optionalText })),
      amount: lenient(price),
    }),
  ),
  buyer: lenient(
    z.object({
      buyerId: optionalText,
      name: optionalText,
      email: optionalText,
      phoneNumber: optionalText,
    }),
  ),
  shippingAddress: orNull(addressSchema),
  billingAddress: lenient(addressSchema),
  paymentPreferences: list(z.object({ paymentDescriptor: optionalText })),
  merchantMetadata: lenient(merchantMetadata),
  platformId: optionalText,
  creationTimestamp: optionalText,
  expirationTimestamp: optionalText,
  releaseEnvironment: optionalText,
};

/** Complete answers with little but ids and state. Read the buyer from the permission. */
export const checkoutSession = z.object({
  ...agreed,
  checkoutSessionId: requiredText,
  statusDetails,
  storeId: optionalText,
  productType: optionalText,
  webCheckoutDetails: lenient(
    z.object({
      checkoutReviewReturnUrl: optionalText,
      checkoutResultReturnUrl: optionalText,
      checkoutCancelUrl: optionalText,
      /** Filled once no constraint is left. */
      amazonPayRedirectUrl: optionalText,
    }),
  ),
  paymentDetails: lenient(
    z.object({
      paymentIntent: optionalText,
      canHandlePendingAuthorization: lenient(z.boolean()),
      chargeAmount: lenient(price),
      totalOrderAmount: lenient(price),
      softDescriptor: optionalText,
      presentmentCurrency: optionalText,
    }),
  ),
  constraints: list(z.object({ constraintId: echoedText, description: optionalText })),
  supplementaryData: optionalText,
  chargePermissionId: orNull(requiredText),
  chargeId: orNull(requiredText),
});

export const chargePermission = z.object({
  ...agreed,
  chargePermissionId: requiredText,
  chargePermissionReferenceId: optionalText,
  statusDetails: z.object({
    state: requiredText,
    reasons: list(z.object({ reasonCode: requiredText, reasonDescription: optionalText })),
    lastUpdatedTimestamp: optionalText,
  }),
  limits: orNull(z.object({ amountLimit: orNull(price), amountBalance: orNull(price) })),
  presentmentCurrency: optionalText,
});

export const charge = z.object({
  chargeId: requiredText,
  chargePermissionId: echoedText,
  statusDetails,
  chargeAmount: price,
  captureAmount: orNull(price),
  refundedAmount: lenient(price),
  softDescriptor: optionalText,
  merchantMetadata: lenient(merchantMetadata),
  creationTimestamp: optionalText,
  expirationTimestamp: optionalText,
  releaseEnvironment: optionalText,
});

export const refund = z.object({
  refundId: requiredText,
  chargeId: requiredText,
  statusDetails,
  refundAmount: price,
  softDescriptor: optionalText,
  creationTimestamp: optionalText,
  releaseEnvironment: optionalText,
});

/** It names its charge, and no permission. */
export const dispute = z.object({
  disputeId: requiredText,
  chargeId: requiredText,
  disputeAmount: price,
  statusDetails: z.object({
    /** `ActionRequired`, `UnderReview`, `Resolved` or `Closed`. */
    state: requiredText,
    /** In the last two states: `BuyerWon`, `MerchantWon` or `NoFault`. */
    resolution: optionalText,
    reasonCode: optionalText,
    reasonDescription: optionalText,
    lastUpdatedTimestamp: optionalText,
  }),
  disputeType: optionalText,
  filingReason: optionalText,
  merchantEvidences: z
    .array(
      z.object({ evidenceType: optionalText, evidenceText: optionalText, fileId: optionalText }),
    )
    .catch([]),
  merchantResponseDeadline: optionalText,
  creationTimestamp: optionalText,
  releaseEnvironment: optionalText,
});

/** All but `buyerId` depend on the scopes of the sign-in. */
export const buyer = z.object({
  buyerId: requiredText,
  name: optionalText,
  email: optionalText,
  postalCode: optionalText,
  countryCode: optionalText,
  phoneNumber: optionalText,
  shippingAddress: lenient(addressSchema),
  billingAddress: lenient(addressSchema),
  primeMembershipTypes: list(z.string()),
});

export const deliveryTracker = z.object({
  chargePermissionId: optionalText,
  amazonOrderReferenceId: optionalText,
  deliveryDetails: list(z.object({ trackingNumber: requiredText, carrierCode: requiredText })),
});

export type CheckoutSession = z.output<typeof checkoutSession>;
export type ChargePermission = z.output<typeof chargePermission>;
export type Charge = z.output<typeof charge>;
export type Refund = z.output<typeof refund>;
export type Dispute = z.output<typeof dispute>;
