import type { Checkout } from '@/db/checkouts';
import type { Bill } from '@/db/schema/shapes/bill';
import type { Address } from '@/lib/amazon-pay/address';
import { loader } from '@/lib/payments/loader';
import type { Payment } from '@/lib/payments/payment';
import type { Result } from '@/lib/result';

/** What the widgets hold for a buyer, as far as the checkout goes by it. */
export interface Draft {
  /** Once it is confirmed or over, it cannot be priced. */
  isOpen: boolean;
  address: Address | null;
  /** Shown only to a read with the buyer's token. */
  billingAddress: Address | null;
  /** Amazon's name for the first thing that stands in the way of confirming. */
  constraint?: string;
  /** The billing agreement that an order reference was made from. */
  parentId?: string;
  /** What Amazon lets the shop charge on an agreement in a month. */
  monthlyCap?: number | null;
  /** What a gateway knows it by. */
  sessionId?: string;
}

/**
 * How a way to pay reaches the widgets' draft from the server: `references` in its folder's
 * `references.ts`. None of it moves money, and a failure has words for the buyer.
 */
export interface References {
  read(checkout: Checkout, accessToken?: string): Promise<Result<{ draft: Draft }>>;
  /** Tells Amazon the total and the order's number. */
  set(checkout: Checkout, bill: Bill, accessToken?: string): Promise<Result<{ draft: Draft }>>;
  /** Keeps the address of the card that the buyer has picked after a decline. */
  noteBillingAddress?(payment: Payment, accessToken: string): Promise<void>;
}

// Vite would miss the one in this very folder. Told to keep out, it resolves the path as it runs.
const load = loader<{ references: References }>(
  (id) => import(/* @vite-ignore */ `../${id}/references.ts`),
);

export async function referencesOf(protocol: string): Promise<References> {
  return (await load(protocol)).references;
}
