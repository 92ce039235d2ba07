import type { Address } from './address';

// `unknown` stands for a state of Amazon's that the shop has never heard of.

export type PermissionState = 'draft' | 'open' | 'suspended' | 'closed' | 'canceled' | 'unknown';

/** An unused authorization is `released` by the merchant, `revoked` by Amazon, or has `expired`. */
export type ChargeEnd = 'captured' | 'declined' | 'released' | 'revoked' | 'expired';

export type ChargeState = 'pending' | 'authorized' | 'capturing' | 'unknown' | ChargeEnd;

export type RefundState = 'pending' | 'completed' | 'declined' | 'unknown';

/** A call that can move money. It holds every parameter, so that a retry is the very same request. */
export type Call =
  | { kind: 'confirm'; confirmation: Confirmation }
  | { kind: 'charge'; amount: number; captureNow: boolean; asynchronous: boolean; label: Label }
  | { kind: 'capture'; chargeId: string; amount: number; label: Label }
  | { kind: 'release'; chargeId: string; reason: string }
  | { kind: 'refund'; captureId: string; amount: number; label: Label }
  | { kind: 'respond'; response: DisputeResponse }
  | { kind: 'close'; reason: string }
  | { kind: 'cancel'; reason: string };

/** What the buyer reads in Amazon's mails. */
export interface Label {
  storeName: string;
  orderNumber: string;
  note: string;
}

/** How far checkout takes a payment. A pre-order is only confirmed. */
export type Intent = 'confirm' | 'authorize' | 'capture';

/** How each flow turns the buyer's choices into a permission. */
export type Confirmation =
  | {
      via: 'widgets';
      returnUrls: { success: string; failure: string } | null;
      /** For a way that sets and confirms in one call. */
      order?: { total: number; label: Label };
    }
  | { via: 'validation' } // The second half of the widgets' way, after a challenge.
  | { via: 'redirect'; amount: number; address: Address | null; billingAddress?: Address }
  | {
      via: 'buy-now';
      amount: number;
      address: Address | null;
      billingAddress: Address | null;
      intent: Intent;
      asynchronous: boolean;
      label: Label;
    };

/** Why a payment did not go on. */
export type Setback =
  | 'card' // The buyer must pick another card.
  | 'authentication' // The bank's challenge was failed or left.
  | 'temporary' // A soft decline, or a fault at Amazon: the same card can be tried again.
  | 'timed-out'
  | 'rejected'
  | 'monthly-cap'
  | 'buyer-canceled'
  | 'expired'
  | 'changed' // Amazon holds another address or amount than the buyer agreed to.
  | 'stale' // The object had moved on. The read that follows a refusal shows where to.
  | 'refused';

/** What the merchant is asked to look up at a gateway: how a call ended, or the id it was given. */
export interface Question {
  wants: 'outcome' | 'id';
  title: string;
  text: string;
}

/** Their answer. With `missing`, the gateway has no trace of the call. */
export type Statement = 'succeeded' | 'failed' | 'missing';

/** The kinds of batch feed, by Amazon's names. */
export type FeedAction =
  | 'Authorize'
  | 'AuthorizeOnBillingAgreement'
  | 'CloseAuthorization'
  | 'Capture'
  | 'GetCaptureDetails'
  | 'Refund'
  | 'GetRefundDetails'
  | 'CloseOrderReference'
  | 'CancelOrderReference';

/** The outcome is the merchant's. */
export type DisputeState = 'open' | 'won' | 'lost';

export type DisputeResponse = { disputeId: string } & (
  { kind: 'contest'; evidence: Evidence[] } | { kind: 'accept' }
);

export interface Evidence {
  evidenceType:
    'ProductDescription' | 'CarrierName' | 'TrackingNumber' | 'DownloadDateTime' | 'Other';
  evidenceText: string;
}

/** One line of a gateway's batch file, and the row of the journal that it stands for. */
export interface BatchRecord {
  paymentId: string;
  referenceId: string;
  text: string;
  amount: number;
}
