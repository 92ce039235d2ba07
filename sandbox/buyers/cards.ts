import type { AuthorizeSimulation } from '../payments/simulations';

export interface TestCard {
  /** The last four digits, which are also the card's id. */
  tail: string;
  brand: string;
  /** What it does, in words for whoever picks it. */
  effect: string;
  /** How every authorization on it ends. */
  authorize?: AuthorizeSimulation;
  /** The first authorization on a permission is a soft decline. */
  declinesOnce?: true;
  /** Raises the constraint `PaymentMethodNotAllowed`. */
  notAllowed?: true;
  /** In Europe the bank challenges the buyer; this is how that ends unless told otherwise. */
  challenge?: ChallengeResult;
  /** The buyer gives up on Checkout v2's processing page. */
  buyerCancels?: true;
}

export const CHALLENGE_RESULTS = ['Success', 'Failure', 'Abandoned'] as const;
export type ChallengeResult = (typeof CHALLENGE_RESULTS)[number];

export const GOOD_CARD = '1111';

export const TEST_CARDS: TestCard[] = [
  { tail: GOOD_CARD, brand: 'Visa', effect: 'Succeeds' },
  { tail: '4444', brand: 'Mastercard', effect: 'Succeeds' },
  { tail: '0005', brand: 'American Express', effect: 'Succeeds' },
  { tail: '0000', brand: 'JCB', effect: 'Succeeds' },
  { tail: '9424', brand: 'Discover', effect: 'Succeeds' },
  { tail: '1212', brand: 'Diners Club', effect: 'Succeeds' },
  {
    tail: '3434',
    brand: 'Visa',
    effect: 'Declined: invalid payment method',
    authorize: { outcome: 'InvalidPaymentMethod' },
  },
  { tail: '7373', brand: 'Visa', effect: 'Declined once: a soft decline', declinesOnce: true },
  {
    tail: '2323',
    brand: 'Visa',
    effect: 'Declined: rejected by Amazon',
    authorize: { outcome: 'AmazonRejected' },
  },
  {
    tail: '5656',
    brand: 'Visa',
    effect: 'Declined: every attempt times out',
    authorize: { outcome: 'TransactionTimedOut', pending: true },
  },
  {
    tail: '0701',
    brand: 'Visa',
    effect: 'Slow: approved after 30 seconds',
    authorize: { outcome: 'Approved', pending: true },
  },
  {
    tail: '4354',
    brand: 'Visa',
    effect: 'Slow: declined after 30 seconds',
    authorize: { outcome: 'InvalidPaymentMethod', pending: true },
  },
  { tail: '4545', brand: 'Visa', effect: 'Not allowed for this merchant', notAllowed: true },
  { tail: '3064', brand: 'Visa', effect: 'Buyer cancels (Checkout v2)', buyerCancels: true },
  { tail: '3220', brand: 'Visa', effect: 'Bank challenge passes (UK, DE)', challenge: 'Success' },
  { tail: '8320', brand: 'Visa', effect: 'Bank challenge fails (UK, DE)', challenge: 'Failure' },
  {
    tail: '4440',
    brand: 'Visa',
    effect: 'Bank challenge is abandoned (UK, DE)',
    challenge: 'Abandoned',
  },
];

export function findCard(tail: string | null): TestCard | undefined {
  return TEST_CARDS.find((card) => card.tail === tail);
}
