/** Checkout v1's error codes and their HTTP statuses. The v2 API translates them to its own. */
const STATUSES = {
  BillingAgreementConstraintsExist: 400,
  ConstraintsExist: 400,
  ContentMD5DoesNotMatch: 400,
  ContentMD5Missing: 400,
  CurrencyMismatch: 400,
  CurrencyUnsupported: 400,
  DuplicateReferenceId: 400,
  FeedCanceled: 400,
  InvalidAddressConsentToken: 400,
  InvalidFeedSubmissionId: 400,
  InvalidParameterValue: 400,
  InvalidReportId: 400,
  InvalidSandboxSimulationSpecified: 400,
  OrderReferenceCountExceeded: 400,
  PeriodicAmountExceeded: 400,
  TransactionAmountExceeded: 400,
  TransactionCountExceeded: 400,
  AccessDenied: 401,
  InvalidAccessKeyId: 403,
  SignatureDoesNotMatch: 403,
  FeedProcessingResultNotReady: 404,
  InvalidAddress: 404,
  InvalidBillingAgreementId: 404,
  InvalidOrderReferenceId: 404,
  InvalidTransactionId: 404,
  AddressNotModifiable: 405,
  BillingAgreementNotModifiable: 405,
  CaptureNotRefundable: 405,
  InvalidAuthorizationStatus: 405,
  InvalidBillingAgreementStatus: 405,
  InvalidCancelAttempt: 405,
  InvalidOrderReferenceStatus: 405,
  OrderReferenceNotModifiable: 405,
  PaymentMethodNotModifiable: 405,
} as const;

export type RefusalCode = keyof typeof STATUSES;

/** Amazon says no. It is thrown, so that the call's transaction rolls back. A decline is not one. */
export class Refusal extends Error {
  readonly status: (typeof STATUSES)[RefusalCode];

  constructor(
    readonly code: RefusalCode,
    message: string,
  ) {
    super(message);
    this.status = STATUSES[code];
  }
}
