import type { CartDetails, CartTotals, Price } from './buy-now-cart';

type AddressField =
  | 'name'
  | `addressLine${1 | 2 | 3}`
  | 'city'
  | 'county'
  | 'district'
  | 'stateOrRegion'
  | 'postalCode'
  | 'countryCode'
  | 'phoneNumber';

/** Any field can be missing. Keep it as it came: Finalize wants this very address. */
export type BuyNowAddress = Partial<Record<AddressField, string | null>>;

export interface BuyNowSessionConfig {
  storeId: string;
  scopes?: ('name' | 'email' | 'phoneNumber' | 'billingAddress')[];
  paymentDetails: {
    paymentIntent: 'Confirm' | 'Authorize' | 'AuthorizeWithCapture';
    canHandlePendingAuthorization?: boolean;
  };
}

export interface InitCheckoutEvent {
  buyer?: Partial<Record<'buyerId' | 'name' | 'email' | 'phoneNumber', string | null>> | null;
  /** Null for `PayOnly`. */
  shippingAddress?: BuyNowAddress | null;
  billingAddress?: BuyNowAddress | null;
  checkoutLanguage?: string;
}

/** The only event with the session's id. It has no shipping address: keep the last one seen. */
export interface CompleteCheckoutEvent {
  amazonCheckoutSessionId: string;
  billingAddress?: BuyNowAddress | null;
  paymentDescriptor?: string | null;
  checkboxes?: { template: string; isChecked: boolean }[] | null;
  freeForm?: string | null;
  isGiftPurchase?: boolean;
  senderAddress?: BuyNowAddress | null;
  giftWrapDetails?: { selectedGiftWrapId?: string | null; selectedGiftWrapAmount?: Price } | null;
  giftMessage?: { text: string } | null;
}

interface Selection {
  id: string;
  displayName: string;
  amount: string;
}

/** A named reason asks the buyer to choose again. `unknownError` sends them back to the shop. */
export interface Refusal<Reason extends string = never> {
  status: 'error';
  reasonCode: Reason | 'unknownError';
}

type Handler<Event, Answer> = (event: Event) => Answer | Promise<Answer>;

/** The answers pass through the browser unsigned, so Finalize must send the server's own total. */
export interface BuyNowHandlers {
  onInitCheckout: Handler<InitCheckoutEvent, CartDetails | Refusal<'shippingAddressInvalid'>>;
  onShippingAddressSelection?: Handler<
    { shippingAddress: BuyNowAddress },
    CartTotals | Refusal<'shippingAddressInvalid'>
  >;
  /** Despite its name, `deliveryOptions` is the one option that was chosen. */
  onDeliveryOptionSelection?: Handler<
    { deliveryOptions: Selection },
    CartTotals | Refusal<'deliveryOptionInvalid'>
  >;
  /** Null means no wrapping. */
  onGiftWrapOptionSelection?: Handler<
    { giftWrapOption: Selection | null },
    CartTotals | Refusal<'giftWrapOptionInvalid'>
  >;
  /** Have the server finalize the session, then show the result. */
  onCompleteCheckout: Handler<CompleteCheckoutEvent, void | Refusal>;
  /** Release any points and promo codes here, and on an error. */
  onCancel: () => void;
}
