import { Refusal, type RefusalCode } from '../refusal';

const STATUSES = {
  CurrencyMismatch: 400,
  DuplicateIdempotencyKey: 400,
  InvalidHeaderValue: 400,
  InvalidParameterCombination: 400,
  InvalidParameterValue: 400,
  InvalidRequest: 400,
  InvalidRequestFormat: 400,
  InvalidSandboxSimulationSpecified: 400,
  MissingHeader: 400,
  MissingHeaderValue: 400,
  MissingParameterValue: 400,
  PeriodicAmountExceeded: 400,
  TransactionAmountExceeded: 400,
  UnrecognizedField: 400,
  UnauthorizedAccess: 401,
  InvalidRequestSignature: 403,
  ResourceNotFound: 404,
  AmountMismatch: 409,
  AmazonRejected: 422,
  ChargePermissionNotModifiable: 422,
  CheckoutSessionCanceled: 422,
  HardDeclined: 422,
  InvalidChargePermissionStatus: 422,
  InvalidChargeStatus: 422,
  InvalidCheckoutSessionStatus: 422,
  SoftDeclined: 422,
  TransactionCountExceeded: 422,
  TransactionTimedOut: 422,
  TooManyRequests: 429,
  InternalServerError: 500,
  ProcessingFailure: 500,
} as const;

type ReasonCode = keyof typeof STATUSES;

/** One of Amazon's error replies. The API sends it as JSON; a hosted page shows it. */
export class ApiError extends Error {
  constructor(
    readonly reasonCode: ReasonCode,
    message: string,
  ) {
    super(message);
  }

  get status() {
    return STATUSES[this.reasonCode];
  }

  get body() {
    return { reasonCode: this.reasonCode, message: this.message };
  }
}

/** The shared payment records refuse in Checkout v1's words. */
const TRANSLATIONS: Partial<Record<RefusalCode, ReasonCode>> = {
  CaptureNotRefundable: 'InvalidChargeStatus',
  CurrencyMismatch: 'CurrencyMismatch',
  InvalidAuthorizationStatus: 'InvalidChargeStatus',
  InvalidBillingAgreementStatus: 'InvalidChargePermissionStatus',
  InvalidOrderReferenceStatus: 'InvalidChargePermissionStatus',
  InvalidTransactionId: 'ResourceNotFound',
  PeriodicAmountExceeded: 'PeriodicAmountExceeded',
  TransactionAmountExceeded: 'TransactionAmountExceeded',
  TransactionCountExceeded: 'TransactionCountExceeded',
};

/** Undefined for an error that is a bug. */
export function asApiError(error: unknown): ApiError | undefined {
  if (error instanceof ApiError) return error;
  if (!(error instanceof Refusal)) return undefined;
  return new ApiError(TRANSLATIONS[error.code] ?? 'InvalidParameterValue', error.message);
}
