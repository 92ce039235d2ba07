// All that the model knows: the shop's terms, and what each buyer and the merchant asked for and
// were answered. Amounts are in minor units.

export interface Terms {
  capture: 'on-shipment' | 'immediate';
  products: Record<string, Product>;
  delivery: { id: string; price: number; freeFrom?: number }[];
  giftWraps: { id: string; price: number }[];
  codes: Record<string, { percentOff: number } | 'free-delivery'>;
  points: { earnedPer: number; worth: number };
  tax: {
    included: boolean;
    onDelivery: boolean;
    percent: Record<string, number>;
    classes?: Record<string, Record<string, number>>;
  };
}

export interface Product {
  price: number;
  taxClass: string;
  isDownload?: boolean;
  isPreorder?: boolean;
  /** Makes it a plan to subscribe to. */
  interval?: string;
}

export interface Line {
  sku: string;
  quantity: number;
}

export interface Basket {
  lines: Line[];
  /** Where it is taxed, such as `US-WA` or `DE`. */
  place: string;
  deliveryOption?: string;
  giftWrap?: string;
  promoCode?: string;
  /** How many the quote redeemed. */
  points?: number;
}

/** One cart, from the checkout to the last thing that anybody did about it. */
export interface Story {
  /** Only a buyer who is logged in has points. */
  isLoggedIn: boolean;
  /** The numbers of the tries to pay, or of a subscription's periods. A step names one by its index. */
  orders: string[];
  steps: Step[];
}

/**
 * `pending` is taken and not yet carried out. Only a checkout can be `unknown`: every other request
 * is safe to repeat, and is repeated until it is answered.
 */
export type Answer = 'done' | 'pending' | 'refused' | 'unknown';

export type Step = Request & { answer: Answer };
export type Request = Purchase | (OrderRequest & { order: number }) | SubscriberRequest;

export interface Purchase {
  to: 'buy';
  basket: Basket;
  /** Amazon may decline this card, now or later. */
  hasShakyCard?: boolean;
}

export type OrderRequest = MerchantRequest | AfterSale;

export type AfterSale =
  | { to: 'print slip' | 'fetch download' | 'call off' | 'approve return' | 'decline return' }
  | { to: 'ask to return'; lines: Line[] }
  | { to: 'receive return'; restock: boolean };

export type MerchantRequest =
  | { to: 'ship'; lines?: Line[] }
  | RefundOfLines
  | RefundOfAmount
  | { to: 'cancel' | 'close' | 'resume' }
  | { to: 'charge back'; amount: number }
  | { to: 'win chargeback' | 'lose chargeback' };

export interface RefundOfLines {
  to: 'refund lines';
  lines: Line[];
  delivery?: true;
  giftWrap?: true;
  restock?: Line[];
}

export interface RefundOfAmount {
  to: 'refund amount';
  amount: number;
  goodwill?: true;
}

export type SubscriberRequest =
  { to: 'renew' | 'unsubscribe' } | { to: 'change plan'; sku: string };
