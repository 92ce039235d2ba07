import type { WidgetKind } from '../messages';
import type { OnContract } from './contract';
import { readDesign, type Design } from './design';
import { oneOf, required, type OnError } from './options';

export interface WidgetOptions {
  sellerId?: string;
  scope?: string;
  design?: Design;
  displayMode?: string;
  agreementType?: string;
  amazonOrderReferenceId?: string;
  amazonBillingAgreementId?: string;
  presentmentCurrency?: string;
  onOrderReferenceCreate?: OnContract;
  onBillingAgreementCreate?: OnContract;
  onReady?: (subject: object) => void;
  onAddressSelect?: (widget: object) => void;
  onPaymentSelect?: (widget: object) => void;
  onConsent?: (status: object) => void;
  onError?: OnError;
}

const titles = {
  AddressBook: 'Amazon address book',
  Wallet: 'Amazon wallet',
  Consent: 'Amazon consent',
};

export function readOptions(widget: WidgetKind, options: WidgetOptions) {
  const sellerId = required('sellerId', options.sellerId);
  const readOnly = oneOf('displayMode', options.displayMode ?? 'Edit', ['Edit', 'Read']) === 'Read';
  if (widget === 'Consent') required('amazonBillingAgreementId', options.amazonBillingAgreementId);

  const kind = widget === 'Consent' ? widget : readOnly ? 'Read' : 'Edit';
  const { collapsible, style } = readDesign(required('design', options.design), kind);
  const agreementType = options.amazonBillingAgreementId
    ? 'BillingAgreement'
    : oneOf('agreementType', options.agreementType ?? 'OrderReference', [
        'OrderReference',
        'BillingAgreement',
      ]);

  const contractId = options.amazonBillingAgreementId || options.amazonOrderReferenceId;
  const awaitsId =
    options.onOrderReferenceCreate ?? options.onBillingAgreementCreate ?? options.onReady;
  const scope = options.scope ?? 'payments:widget';
  return {
    frame: { title: `${titles[widget]}${readOnly ? ' (read-only)' : ''}`, style },
    request: { widget, sellerId, scope, agreementType, readOnly, collapsible },
    contractId,
    makesContract: !contractId && !readOnly && awaitsId !== undefined,
  };
}

/** A widget with a mistake in its options still appears, to tell the buyer. */
export function fallbackFrame(widget: WidgetKind) {
  return { title: titles[widget], style: { width: '100%', height: '100%' } };
}
