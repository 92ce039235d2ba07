import type { AmazonScript } from '../amazon-script';

/** Widgets.js. */
export const script: AmazonScript = {
  objects: ['amazon.Login', 'OffAmazonPayments', 'OffAmazonPayments.Widgets'],
  events: {
    authorization: { from: 'amazon', heading: 'signed-in' },
    authorize: { from: 'browser' },
    'authorize-callback': { from: 'amazon' },
    onOrderReferenceCreate: { from: 'amazon' },
    onBillingAgreementCreate: { from: 'amazon' },
    onAddressSelect: { from: 'amazon', heading: 'address' },
    onPaymentSelect: { from: 'amazon', heading: 'card' },
    onConsent: { from: 'amazon', heading: 'consent' },
    onError: { from: 'amazon' },
    initConfirmationFlow: { from: 'browser', heading: 'placed' },
    success: { from: 'browser', heading: 'challenge' },
  },
};
