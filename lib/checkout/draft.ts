import type { Choices } from '@/db/schema/shapes/bill';

/** The browser writes and reads it. The server only deletes it: at a logout, and with the order. */
export const DRAFT_COOKIE = 'checkout';

/** What a buyer has chosen or typed so far, so that it outlasts a reload and a visit to the cart. */
export interface Draft {
  choices?: Choices;
  /** The promo code's field, whether or not it has been applied. */
  typedCode?: string;
  typedAddress?: { fields: Record<string, string | null>; isDone: boolean };
  /** The object at Amazon that holds their address and card. */
  reference?: {
    id: string;
    /** The flow and kind of cart that it was made for. No other can go on with it. */
    kind: string;
    /** Where it has an order already, which stands only for as long as the cart is the same. */
    declined?: { message?: string; cart: string };
  };
}
