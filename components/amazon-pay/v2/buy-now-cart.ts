/** `amount` is in major units: two decimals, and none for yen. */
export interface Price {
  amount: string;
  currencyCode: string;
}

/**
 * The cart as Amazon's Buy Now page shows it. Amazon refuses it unless
 * charge = base + tax + shipping + gift wrap - discount - points - promo codes.
 */
export interface CartTotals {
  totalBaseAmount: Price;
  totalTaxAmount: Price;
  totalShippingAmount: Price;
  totalDiscountAmount?: Price;
  totalChargeAmount: Price;
  /** Only when more will be charged later. */
  totalOrderAmount?: Price;
  lineItems?: LineItem[];
  /** Required at the start of a `PayAndShip` checkout. */
  deliveryOptions?: DeliveryOption[];
  giftDetails?: GiftDetails;
  /** Amazon drops the buyer's points and codes if an answer leaves them out. */
  points?: {
    pointsEarned?: string;
    /** Before what is redeemed here is taken off. */
    pointsAvailable?: string;
    redeemedPoints?: { points: string; amount: Price };
  };
  promoCodes?: { redeemedPromoCodes: { promoCode: string; amount: Price }[] };
}

/** The first answer, which also sets up the page. */
export interface CartDetails extends CartTotals {
  checkboxes?: Checkbox[];
  freeForm?: { placeholderText: string; limit?: number; isMandatory?: boolean };
  /** `giftDetails` shows only with `GIFT` here. */
  addOnFeatures?: 'GIFT'[];
  addressDisplayType?: 'SENDER_ADDRESS';
}

interface LineItem {
  id: string;
  title: string;
  variantTitle?: string;
  quantity: string;
  listPrice: Price;
  totalListPrice: Price;
}

interface DeliveryOption {
  id: string;
  price: Price;
  shippingMethod: { shippingMethodName: string; shippingMethodCode: string };
  shippingEstimate?: { timeUnit: string; value: number }[];
  isDefault?: boolean;
}

interface GiftDetails {
  giftType?: 'STANDARD';
  /** `limit` is in UTF-16 units, and 200 at most. */
  giftMessage?: { text: string; limit?: number };
  giftWrapDetails?: {
    /** Ten at most. */
    availableGiftWrapOptions: {
      id: string;
      name: string;
      imageUrl: string;
      giftWrapAmount: Price;
    }[];
    selectedGiftWrapId?: string;
  };
}

type CheckboxOf<Type, Attributes> = {
  type: Type;
  attributes: Attributes & { isPrechecked?: boolean };
};

type Checkbox =
  | CheckboxOf<'MERCHANT_DISCLOSURE', { termsAndConditionsUrl: string; privacyPolicyUrl: string }>
  // Amazon's spelling.
  | CheckboxOf<'RIGHT_OF_WITHDRAWL', { termsAndConditionsUrl: string }>
  | CheckboxOf<
      'MERCHANT_MULTIPLE_DISCLOSURES',
      Partial<Record<`${'primary' | 'secondary' | 'tertiary'}Policy${'Name' | 'Url'}`, string>>
    >;
