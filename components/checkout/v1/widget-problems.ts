import type { WidgetErrorCode } from '@/components/amazon-pay/v1/errors';
import type { Messages } from '@/lib/i18n';

type Meaning = {
  /** The problem whose way on it shares. */
  code: 'signed-out' | 'other-account' | 'start-again';
  text: keyof Messages['checkout']['widgetErrors'];
};

const stale: Meaning = { code: 'start-again', text: 'stale' };
const misconfigured: Meaning = { code: 'start-again', text: 'misconfigured' };

/** What each of the widgets' errors means for the buyer. */
export const widgetProblems: Record<WidgetErrorCode, Meaning | null> = {
  BuyerSessionExpired: { code: 'signed-out', text: 'signedOut' },
  BuyerNotAssociated: { code: 'other-account', text: 'otherAccount' },
  StaleOrderReference: stale,
  InvalidOrderReferenceId: stale,
  StaleBillingAgreement: stale,
  InvalidBillingAgreementId: stale,
  ConfirmedBillingAgreement: stale,
  AddressNotModifiable: stale,
  PaymentMethodNotModifiable: stale,
  AddressBookWidgetNotApplicable: misconfigured,
  InvalidAccountStatus: misconfigured,
  InvalidSellerId: misconfigured,
  InvalidParameterValue: misconfigured,
  MissingParameter: misconfigured,
  ReleaseEnvironmentMismatch: misconfigured,
  UnknownError: { code: 'start-again', text: 'unknown' },
  ScriptNotLoaded: { code: 'start-again', text: 'notLoaded' },
  // The widget asks the buyer for its cookies itself, so it has to stay on the page.
  ITP: null,
};
