import type { Charge, NewDispute, Permission, Refund } from '@/db/ledger';
import type { Plan } from '@/db/schema/shapes/bill';
import type { Call, Setback } from '@/db/schema/shapes/payment';
import { AmazonPayError } from '@/lib/amazon-pay/error';

/** One payment's line to Amazon, in words that every way to pay shares. */
export interface Gateway {
  /** Reads all that Amazon knows of the payment, unless the hint narrows that. */
  read(hint?: Hint): Promise<Observation>;
  confirm: Sender<'confirm'>;
  charge: Sender<'charge'>;
  capture: Sender<'capture'>;
  release: Sender<'release'>;
  refund: Sender<'refund'>;
  close: Sender<'close'>;
  cancel: Sender<'cancel'>;
  /** Answers a dispute, where the protocol can, and then reads it. */
  respond?: Sender<'respond'>;
  /** Tells Amazon that a parcel is on its way, where the protocol can. */
  track?(parcel: { carrier: string; trackingNumber: string }, key: string): Promise<void>;
  /** Tells Amazon a recurring permission's new price and interval, where the protocol can. */
  announce?(plan: Plan): Promise<void>;
}

/** Objects that a notification has named, and that the ledger may lack. */
export interface Hint {
  refundId?: string;
  disputeId?: string;
  /** The id of the one object that may have changed. A gateway is free to read more. */
  only?: string;
}

/** Throws `Refusal` if Amazon said no. Any other error leaves the outcome unknown. */
type Sender<Kind> = (call: CallOf<Kind>, referenceId: string) => Promise<Observation>;

export type CallOf<Kind> = Extract<Call, { kind: Kind }>;

/** What Amazon has said, ready for the ledger. */
export interface Observation {
  permission?: PermissionFacts;
  charges?: ChargeFacts[];
  refunds?: RefundFacts[];
  disputes?: DisputeFacts[];
  /** No fact is older than this. Left out where that is not sure, as for a call that is repeated. */
  askedAt?: Date;
  /** The buyer must now pass a challenge from their bank. */
  challenge?: boolean;
  /** For facts worked out from totals: how many calls the journal had. A newer one may be in them. */
  callsKnown?: number;
}

export type PermissionFacts = Pick<Permission, 'state'> & Partial<Omit<Permission, 'id'>>;
export type ChargeFacts = Omit<Charge, 'id' | 'paymentId' | 'askedAt'> & {
  decline: Setback | null;
};
export type RefundFacts = Omit<Refund, 'id' | 'paymentId' | 'purpose'>;
export type DisputeFacts = Omit<NewDispute, 'id' | 'paymentId' | 'debitId'>;

/** Amazon read the call and said no, so it moved no money. */
export class Refusal extends Error {
  constructor(
    readonly setback: Setback,
    readonly code: string,
  ) {
    super(`Amazon refused the call with ${code}`);
  }
}

/**
 * Marks the one request of a call whose "no" is the call's answer. A read that fails after it
 * must never pass for a refusal, since by then the money may have moved.
 */
export async function refusable<T>(
  request: Promise<T>,
  setbacks: Partial<Record<string, Setback>>,
): Promise<T> {
  try {
    return await request;
  } catch (error) {
    if (!(error instanceof AmazonPayError) || error.outcome !== 'refused') throw error;
    throw new Refusal(setbacks[error.code] ?? 'refused', error.code);
  }
}
