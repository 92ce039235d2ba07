/** Every code that Widgets.js is known to report, and one of ours. */
export const WIDGET_ERROR_CODES = [
  // The buyer must sign in again.
  'BuyerNotAssociated',
  'BuyerSessionExpired',
  // The order reference or billing agreement is of no further use: start a new one.
  'StaleOrderReference',
  'InvalidOrderReferenceId',
  'StaleBillingAgreement',
  'InvalidBillingAgreementId',
  'ConfirmedBillingAgreement',
  'AddressNotModifiable',
  'PaymentMethodNotModifiable',
  // The shop is set up wrongly.
  'AddressBookWidgetNotApplicable',
  'InvalidAccountStatus',
  'InvalidSellerId',
  'InvalidParameterValue',
  'MissingParameter',
  'ReleaseEnvironmentMismatch',
  // The browser blocks Amazon's cookies. The widget deals with that itself: only uncover it.
  'ITP',
  // Worth another try.
  'UnknownError',
  'ScriptNotLoaded',
] as const;

export type WidgetErrorCode = (typeof WIDGET_ERROR_CODES)[number];

export interface WidgetError {
  code: WidgetErrorCode;
  /** For logs. Choose the buyer's words by `code`. */
  message: string;
}

export interface AmazonError {
  getErrorCode(): string;
  getErrorMessage(): string;
}

export function readWidgetError(error: AmazonError): WidgetError {
  const [reported, message] = [error.getErrorCode(), error.getErrorMessage()];
  const code = WIDGET_ERROR_CODES.find((known) => known === reported);
  return code ? { code, message } : { code: 'UnknownError', message: `${reported}: ${message}` };
}
