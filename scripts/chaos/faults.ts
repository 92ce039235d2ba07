import type { Facts } from './model/facts';
import type { Story } from './model/story';

/** In the order of the report. */
export const faults = {
  chargedTwice: 'Charged twice',
  renewedTwice: 'Renewed twice',
  refundedTwice: 'Refunded twice',
  withheld: 'Refund withheld',
  stray: 'Money without an order',
  lost: 'Order lost, or shipped unpaid',
  forbidden: 'Taken against the rules',
  price: 'Priced or taxed wrongly',
  books: 'Books unlike Amazon’s',
  invoices: 'Invoices unlike the books',
  stock: 'Oversold or miscounted',
  points: 'Points or credit miscounted',
  download: 'Download wrongly open or closed',
  unsettled: 'Left unsettled',
  payouts: 'Left over in the settlements',
  mailedTwice: 'Mail queued twice',
  unmailed: 'Mail missing',
};

export type Fault = keyof typeof faults;

export interface Finding {
  fault: Fault;
  text: string;
  story?: Story;
}

/** The fault when a fact is not the model's, and when it is above it, if that is another. */
export const faultsOfFact: Record<keyof Facts, [wrong: Fault, tooHigh?: Fault]> = {
  status: ['lost'],
  total: ['price'],
  tax: ['price'],
  authorized: ['lost', 'chargedTwice'],
  captured: ['lost', 'chargedTwice'],
  refunded: ['withheld', 'refundedTwice'],
  chargedBack: ['books'],
  taxKept: ['price'],
  pointsEarned: ['points'],
  pointsSpent: ['points'],
  downloads: ['download'],
  confirmationMails: ['unmailed', 'mailedTwice'],
  shipmentMails: ['unmailed', 'mailedTwice'],
  cancellationMails: ['unmailed', 'mailedTwice'],
  requestMails: ['unmailed', 'mailedTwice'],
  refundsMailed: ['unmailed', 'mailedTwice'],
};
