'use client';

import { fitDesign, reservedSpace } from './sizes';
import { useWidget, type WidgetProps } from './use-widget';
import type { Contract, Design } from './widgets-js';

interface ConsentProps extends WidgetProps {
  billingAgreementId: string;
  design?: Design;
  scope?: string;
  /** Called when the widget has drawn, and after each tick or untick. */
  onConsent?: (consented: boolean) => void;
}

/** The box that a buyer must tick before a billing agreement can be confirmed. */
export function Consent(props: ConsentProps) {
  const { billingAgreementId, scope, className, design = { designMode: 'responsive' } } = props;

  const identity = [billingAgreementId, design, scope];
  const ref = useWidget(props, identity, ({ payments, config, element, latest, onError }) => {
    function report(contract?: Contract) {
      // Amazon also calls back without a status, which says nothing about the box.
      if (!contract?.getConsentStatus) return;
      latest()?.onConsent?.(String(contract.getConsentStatus()) === 'true');
    }

    new payments.Widgets.Consent({
      sellerId: config.sellerId,
      amazonBillingAgreementId: billingAgreementId,
      design: fitDesign(design, 'Consent'),
      scope,
      onReady: report,
      onConsent: report,
      onError,
    }).bind(element.id);
  });

  return <div ref={ref} className={className} style={reservedSpace(design, 'Consent')} />;
}
