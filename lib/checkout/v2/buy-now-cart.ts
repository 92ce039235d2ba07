import type { BillLine } from '@/db/schema/shapes/bill';
import { translator } from '@/lib/i18n';
import { toPrice } from '@/lib/money';
import { regionConfig } from '@/lib/pricing/store';
import { settings } from '@/lib/settings';
import type { QuoteJson } from '../quote';

// A quote in the words of Amazon's Buy Now page, which checks that
// charge = base + tax + shipping + gift wrap - discount - points - promo codes.

/** Amazon counts both in UTF-16 units, as `length` does. */
export const GIFT_MESSAGE_LIMIT = 200;
export const INSTRUCTIONS_LIMIT = 150;

export type BuyNowCart = ReturnType<typeof buyNowCart>;

/** `pointsAvailable` is null for a guest. Every handler answers with the whole of this. */
export function buyNowCart(quote: QuoteJson, pointsAvailable: number | null) {
  const { promo, points, delivery } = quote;
  const nothing = toPrice(0, settings().currency);
  return {
    totalBaseAmount: quote.subtotal,
    // Amazon adds this up with the rest, so tax that the prices already hold is not named again.
    totalTaxAmount: quote.taxIncluded ? nothing : quote.tax,
    totalShippingAmount: delivery?.price ?? nothing,
    totalChargeAmount: quote.total,
    lineItems: quote.lines.map((line) => ({
      id: line.sku,
      title: line.title,
      variantTitle: line.variantTitle ?? undefined,
      quantity: String(line.quantity),
      listPrice: line.unitPrice,
      totalListPrice: line.subtotal,
    })),
    // Said even when empty, so that a code or points that no longer apply leave the page.
    promoCodes: {
      redeemedPromoCodes: promo ? [{ promoCode: promo.code, amount: promo.amount }] : [],
    },
    points:
      pointsAvailable === null
        ? {}
        : {
            pointsEarned: String(quote.pointsToEarn),
            pointsAvailable: String(pointsAvailable),
            ...(points && {
              redeemedPoints: { points: String(points.count), amount: points.amount },
            }),
          },
    checkboxes: disclosuresFor(quote.lines),
    ...(delivery && parcelOptions(quote)),
  };
}

/** What the buyer must tick. In Europe, a download ends their right to withdraw. */
export function disclosuresFor(lines: Pick<BillLine, 'kind'>[]) {
  const { appUrl, region } = settings();
  const termsAndConditionsUrl = `${appUrl}/terms`;
  const terms = {
    type: 'MERCHANT_DISCLOSURE' as const,
    attributes: { termsAndConditionsUrl, privacyPolicyUrl: `${appUrl}/privacy` },
  };
  const withdrawal = { type: 'RIGHT_OF_WITHDRAWL' as const, attributes: { termsAndConditionsUrl } };
  const hasDownload = lines.some(({ kind }) => kind === 'digital');
  return hasDownload && ['uk', 'de'].includes(region) ? [terms, withdrawal] : [terms];
}

function parcelOptions({ deliveryOptions, delivery, giftWrap }: QuoteJson) {
  const { appUrl, currency } = settings();
  const wraps = regionConfig().giftWraps.map(({ id, name, price, image }) => ({
    id,
    name,
    imageUrl: appUrl + image,
    giftWrapAmount: toPrice(price, currency),
  }));
  return {
    deliveryOptions: deliveryOptions.map(({ id, name, price, days: [, latest] }) => ({
      id,
      price,
      shippingMethod: { shippingMethodName: name, shippingMethodCode: id },
      shippingEstimate: [{ timeUnit: 'DAY', value: latest }],
      // Amazon goes back to the default with each new address, so it has to be the one priced.
      isDefault: id === delivery?.id,
    })),
    addOnFeatures: ['GIFT' as const],
    addressDisplayType: 'SENDER_ADDRESS' as const,
    giftDetails: {
      giftType: 'STANDARD' as const,
      giftMessage: { text: '', limit: GIFT_MESSAGE_LIMIT },
      giftWrapDetails: { availableGiftWrapOptions: wraps, selectedGiftWrapId: giftWrap?.id },
    },
    freeForm: {
      placeholderText: translator('wishes')('placeholder'),
      limit: INSTRUCTIONS_LIMIT,
      isMandatory: false,
    },
  };
}
