import { z } from 'zod';
import { addressSchema } from '../address';
import { decimal, optionalText, orNull, requiredText } from '../fields';

// Timestamps stay in Amazon's compact form. `parseTimestamp` reads them.

const numeral = z.union([z.string(), z.number().transform(String)]);
const price = z.object({ amount: numeral.pipe(decimal), currencyCode: requiredText });

/** A list that may be `null` or hold `null`, as `paymentPreferences` does before sign-in. */
function list<T extends z.ZodType>(item: T) {
  return orNull(z.array(item.nullable())).transform((items) =>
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
  recurringMetadata: orNull(
    z.object({
      frequency: orNull(z.object({ unit: optionalText, value: orNull(numeral) })),
      amount: orNull(price),
    }),
  ),
  buyer: orNull(
    z.object({
      buyerId: optionalText,
      name: optionalText,
      email: optionalText,
      phoneNumber: optionalText,
    }),
  ),
  shippingAddress: orNull(addressSchema),
  billingAddress: orNull(addressSchema),
  paymentPreferences: list(z.object({ paymentDescriptor: optionalText })),
  merchantMetadata: orNull(merchantMetadata),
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
  webCheckoutDetails: orNull(
    z.object({
      checkoutReviewReturnUrl: optionalText,
      checkoutResultReturnUrl: optionalText,
      checkoutCancelUrl: optionalText,
      /** Filled once no constraint is left. */
      amazonPayRedirectUrl: optionalText,
    }),
  ),
  paymentDetails: orNull(
    z.object({
      paymentIntent: optionalText,
      canHandlePendingAuthorization: orNull(z.boolean()),
      chargeAmount: orNull(price),
      totalOrderAmount: orNull(price),
      softDescriptor: optionalText,
      presentmentCurrency: optionalText,
    }),
  ),
  constraints: list(z.object({ constraintId: requiredText, description: optionalText })),
  supplementaryData: optionalText,
  chargePermissionId: optionalText,
  chargeId: optionalText,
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
  chargePermissionId: requiredText,
  statusDetails,
  chargeAmount: price,
  captureAmount: orNull(price),
  refundedAmount: orNull(price),
  softDescriptor: optionalText,
  merchantMetadata: orNull(merchantMetadata),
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

/** Amazon's samples disagree on the forms of a dispute's details, so an odd one reads as null. */
const detail = orNull(numeral).catch(null);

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
    reasonCode: detail,
    reasonDescription: detail,
    lastUpdatedTimestamp: detail,
  }),
  disputeType: detail,
  filingReason: detail,
  merchantResponseDeadline: detail,
  creationTimestamp: detail,
  releaseEnvironment: detail,
});

/** All but `buyerId` depend on the scopes of the sign-in. */
export const buyer = z.object({
  buyerId: requiredText,
  name: optionalText,
  email: optionalText,
  postalCode: optionalText,
  countryCode: optionalText,
  phoneNumber: optionalText,
  shippingAddress: orNull(addressSchema),
  billingAddress: orNull(addressSchema),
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
