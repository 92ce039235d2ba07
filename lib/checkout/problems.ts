import { AmazonPayError } from '@/lib/amazon-pay/error';
import { translator } from '@/lib/i18n';
import { log } from '@/lib/log';
import { NoTurn } from '@/lib/payments/quotas';
import { fail, type Failure, type FailureKind, type Result } from '@/lib/result';

const kinds = {
  'empty-cart': 'conflict',
  'not-yours': 'not-found',
  'unknown-quote': 'not-found',
  'quote-changed': 'conflict',
  'already-paying': 'conflict',
  'already-paid': 'conflict',
  'signed-out': 'unauthorized',
  'start-again': 'conflict',
  'flow-off': 'not-found',
  'agreement-needed': 'conflict',
  'no-subscriptions': 'conflict',
  'amazon-unavailable': 'unavailable',
  'amazon-busy': 'unavailable',
  'amazon-refused': 'conflict',
  'amount-refused': 'invalid',
  'moved-after-order': 'conflict',
  'one-time-only': 'conflict',
  'card-declined': 'declined',
  'terms-not-accepted': 'invalid',
  'message-too-long': 'invalid',
  'instructions-too-long': 'invalid',
  // Amazon's constraints.
  'address-needed': 'invalid',
  'card-needed': 'invalid',
  'consent-needed': 'invalid',
  'card-not-allowed': 'declined',
  'own-account': 'invalid',
} satisfies Record<string, FailureKind>;

type Code = keyof typeof kinds;

/** Something in the way of a checkout, with words for the buyer. */
export function problem(code: Code, details?: Record<string, unknown>): Failure {
  return fail(kinds[code], code, translator('checkoutProblems')(code), details);
}

const constraints: Partial<Record<string, Code>> = {
  ShippingAddressNotSet: 'address-needed',
  PaymentPlanNotSet: 'card-needed',
  BuyerConsentNotSet: 'consent-needed',
  PaymentMethodNotAllowed: 'card-not-allowed',
  BuyerEqualsSeller: 'own-account',
  BuyerNotAssociated: 'signed-out',
};

/** What the buyer must do about one of Amazon's constraints. */
export function constraintProblem(constraint: string): Failure {
  return problem(constraints[constraint] ?? 'start-again', { constraint });
}

const errors: Partial<Record<string, Code>> = {
  InvalidOrderReferenceId: 'not-yours',
  InvalidBillingAgreementId: 'not-yours',
  ResourceNotFound: 'not-yours',
  InvalidAddressConsentToken: 'signed-out',
  InvalidOrderReferenceStatus: 'start-again',
  OrderReferenceNotModifiable: 'start-again',
  BillingAgreementNotModifiable: 'start-again',
  InvalidCheckoutSessionStatus: 'start-again',
  InvalidBillingAgreementStatus: 'start-again',
  CheckoutSessionCanceled: 'start-again',
  TransactionAmountExceeded: 'amount-refused',
  PeriodicAmountExceeded: 'amount-refused',
};

/** For the calls before there is an order. They move no money, so the buyer can just try again. */
export async function askAmazon<T>(request: Promise<T>): Promise<Result<{ reply: T }>> {
  try {
    return { ok: true, reply: await request };
  } catch (err) {
    if (err instanceof NoTurn) return problem('amazon-busy');
    if (!(err instanceof AmazonPayError)) throw err;
    const code = errors[err.code];
    if (code) return problem(code);
    log.warn({ err }, 'A checkout call to Amazon failed');
    // An outage is worth another try. A refusal is not, so it must never read as one.
    if (err.outcome === 'unknown') return problem('amazon-unavailable');
    return problem('amazon-refused', { reason: err.code });
  }
}
