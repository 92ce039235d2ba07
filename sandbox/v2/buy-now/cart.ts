import { z } from 'zod';
import { describeMoney, type Money } from '../../money';
import { sum } from '../../payments/limits';
import { ApiError } from '../errors';
import { price, priceView } from '../fields';
import { requireCurrency } from '../permissions';

// What a shop's Buy Now handlers return. Fields that Amazon does not know are ignored.

const label = z.string().max(1000);
const count = z.union([z.string().max(20), z.number()]);
const link = z.url({ protocol: /^https?$/ }).nullish();

const lineItem = z.object({
  id: label,
  title: label,
  variantTitle: label.nullish(),
  quantity: count,
  listPrice: price,
  totalListPrice: price.nullish(),
});

const deliveryOption = z.object({
  id: label,
  price,
  shippingMethod: z.object({ shippingMethodName: label, shippingMethodCode: label }),
  shippingEstimate: z.array(z.object({ timeUnit: label, value: count })).nullish(),
  isDefault: z.boolean().nullish(),
});

const checkbox = z.object({
  // Amazon's own spelling.
  type: z.enum(['MERCHANT_DISCLOSURE', 'MERCHANT_MULTIPLE_DISCLOSURES', 'RIGHT_OF_WITHDRAWL']),
  attributes: z.object({
    isPrechecked: z.boolean().nullish(),
    termsAndConditionsUrl: link,
    privacyPolicyUrl: link,
    primaryPolicyName: label.nullish(),
    primaryPolicyUrl: link,
    secondaryPolicyName: label.nullish(),
    secondaryPolicyUrl: link,
    tertiaryPolicyName: label.nullish(),
    tertiaryPolicyUrl: link,
  }),
});

const giftWrap = z.object({ id: label, name: label, imageUrl: z.string(), giftWrapAmount: price });

const giftDetails = z.object({
  giftType: z.literal('STANDARD').nullish(),
  giftMessage: z.object({ text: label, limit: z.int().min(1).max(200).default(200) }).nullish(),
  giftWrapDetails: z
    .object({
      availableGiftWrapOptions: z.array(giftWrap).max(10),
      selectedGiftWrapId: label.nullish(),
    })
    .nullish(),
});

const points = z.object({
  pointsEarned: count.nullish(),
  pointsAvailable: count.nullish(),
  redeemedPoints: z.object({ points: count, amount: price }).nullish(),
});

const promoCodes = z.object({
  redeemedPromoCodes: z.array(z.object({ promoCode: label, amount: price })).nullish(),
});

export const cartSchema = z.object({
  totalBaseAmount: price,
  totalTaxAmount: price,
  totalShippingAmount: price,
  totalChargeAmount: price,
  totalDiscountAmount: price.nullish(),
  totalOrderAmount: price.nullish(),
  lineItems: z.array(lineItem).nullish(),
  deliveryOptions: z.array(deliveryOption).nullish(),
  checkboxes: z.array(checkbox).nullish(),
  freeForm: z
    .object({
      placeholderText: label,
      limit: z.int().min(1).nullish(),
      isMandatory: z.boolean().nullish(),
    })
    .nullish(),
  addOnFeatures: z.array(z.literal('GIFT')).nullish(),
  addressDisplayType: z.literal('SENDER_ADDRESS').nullish(),
  giftDetails: giftDetails.nullish(),
  points: points.nullish(),
  promoCodes: promoCodes.nullish(),
});

export type Cart = z.output<typeof cartSchema>;
export type Checkbox = z.output<typeof checkbox>;

/** Gift details count only where the shop has switched the feature on. */
export function giftOffer(cart: Cart) {
  return cart.addOnFeatures?.includes('GIFT') ? (cart.giftDetails ?? {}) : undefined;
}

export function findGiftWrap(cart: Cart, id: string | null) {
  return giftOffer(cart)?.giftWrapDetails?.availableGiftWrapOptions.find((wrap) => wrap.id === id);
}

/** The terms of Amazon's formula: Base + Tax + Shipping + GiftWrap - Discount - Points - Promo. */
export function totalLines(cart: Cart, giftWrapId: string | null) {
  const line = (name: string, money: Money | null | undefined, sign = 1) =>
    money ? [{ name, money, sign }] : [];
  return [
    ...line('Items', cart.totalBaseAmount),
    ...line('Delivery', cart.totalShippingAmount),
    ...line('Gift wrap', findGiftWrap(cart, giftWrapId)?.giftWrapAmount),
    ...line('Tax', cart.totalTaxAmount),
    ...line('Discount', cart.totalDiscountAmount, -1),
    ...line('Points', cart.points?.redeemedPoints?.amount, -1),
    ...(cart.promoCodes?.redeemedPromoCodes ?? []).flatMap(({ promoCode, amount }) =>
      line(`Promo code ${promoCode}`, amount, -1),
    ),
  ];
}

export function checkTotals(cart: Cart, giftWrapId: string | null): void {
  const total = cart.totalChargeAmount;
  const lines = totalLines(cart, giftWrapId);
  for (const { name, money } of lines) requireCurrency(money, total.currency, name);
  if (sum(lines.map(({ money, sign }) => sign * money.amount)) === total.amount) return;

  const terms = lines.map(
    ({ name, money, sign }) => `${sign < 0 ? '-' : '+'} ${name} ${describeMoney(money)}`,
  );
  throw new ApiError(
    'InvalidParameterValue',
    `Total order amount does not match the sum of individual amounts. ${describeMoney(total)} is not ${terms.join(' ').slice(2)}.`,
  );
}

export function totalsView(cart: Cart) {
  return {
    totalBaseAmount: priceView(cart.totalBaseAmount),
    totalTaxAmount: priceView(cart.totalTaxAmount),
    totalShippingAmount: priceView(cart.totalShippingAmount),
    totalDiscountAmount: priceView(cart.totalDiscountAmount),
    totalChargeAmount: priceView(cart.totalChargeAmount),
    totalOrderAmount: priceView(cart.totalOrderAmount),
  };
}
