import type { WidgetErrorCode } from '../messages';

const signInAgain = 'Your session has ended. Please sign in with Amazon again.';

const messages: Partial<Record<WidgetErrorCode, string>> = {
  AddressNotModifiable: 'The address can no longer be changed. Please ask the shop for help.',
  PaymentMethodNotModifiable: 'The card can no longer be changed. Please ask the shop for help.',
  ConfirmedBillingAgreement: 'You have already agreed to these payments.',
  BuyerNotAssociated: 'This checkout belongs to another account. Please start it again.',
  BuyerSessionExpired: signInAgain,
  StaleBillingAgreement: signInAgain,
  StaleOrderReference: signInAgain,
};

/** What the buyer reads inside a widget that has failed. The cause goes to the shop's `onError`. */
export function buyerMessage(code: WidgetErrorCode) {
  return messages[code] ?? 'This shop cannot take your payment just now. Please ask it for help.';
}
