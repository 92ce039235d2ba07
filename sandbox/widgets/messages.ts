// What Widgets.js, a widget's iframe and the sandbox say to each other. Only the error codes are
// Amazon's.

export type WidgetKind = 'AddressBook' | 'Wallet' | 'Consent';

export const WIDGET_ERROR_CODES = [
  'AddressBookWidgetNotApplicable',
  'AddressNotModifiable',
  'BuyerNotAssociated',
  'BuyerSessionExpired',
  'ConfirmedBillingAgreement',
  'InvalidAccountStatus',
  'InvalidBillingAgreementId',
  'InvalidOrderReferenceId',
  'InvalidParameterValue',
  'InvalidSellerId',
  'ITP',
  'MissingParameter',
  'PaymentMethodNotModifiable',
  'ReleaseEnvironmentMismatch',
  'StaleBillingAgreement',
  'StaleOrderReference',
  'UnknownError',
] as const;
export type WidgetErrorCode = (typeof WIDGET_ERROR_CODES)[number];

export interface WidgetFailure {
  code: WidgetErrorCode;
  message: string;
}

/** Reaches the shop through a widget's `onError`, never as an exception. */
export class WidgetError extends Error implements WidgetFailure {
  constructor(
    readonly code: WidgetErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** Anything but a `WidgetError` is a bug, and is thrown on. */
export function asFailure(error: unknown): WidgetFailure {
  if (error instanceof WidgetError) return { code: error.code, message: error.message };
  throw error;
}

/** Every answer of the widget routes. */
export type Answer<T> = ({ failure?: undefined } & T) | { failure: WidgetFailure };

export interface WidgetRequest {
  widget: WidgetKind;
  sellerId: string;
  environment: 'Sandbox' | 'Live';
  accessToken?: string;
  scope: string;
  agreementType: 'OrderReference' | 'BillingAgreement';
  /** The order reference or billing agreement to draw. Without it the widget makes a new one. */
  contractId?: string;
  readOnly: boolean;
  collapsible: boolean;
  presentmentCurrency?: string;
}

export interface Drawing {
  contractId: string;
  markup: string;
  /** The address or card in force, or the consent as `true` or `false`. */
  selected?: string;
}

export type ToFrame =
  { type: 'draw'; request: WidgetRequest } | { type: 'fail'; failure: WidgetFailure };

export type FromFrame =
  | { type: 'loaded' }
  | { type: 'drawn'; contractId: string; selected?: string }
  | { type: 'selected'; selected: string }
  | { type: 'failed'; failure: WidgetFailure }
  | { type: 'resized'; expanded: boolean };
