'use client';

import { useTranslations } from 'next-intl';
import { Consent } from '@/components/amazon-pay/v1/consent';
import { useShop } from '@/components/cart/shop-context';
import { post } from '@/components/shop-api';
import { Card } from '@/components/ui/card';
import { Skeleton } from '@/components/ui/skeleton';
import type { BillJson } from '@/lib/pricing/bill';
import { PlanTerms } from '../plan-terms';
import type { Widgets } from './use-widgets';

/** Amazon's Consent widget beside the terms, and the way on for a buyer who leaves it unticked. */
export function GiveConsent({ widgets, plan }: { widgets: Widgets; plan: BillJson['plan'] }) {
  const t = useTranslations('plan');
  const { lines } = useShop();
  const { state, dispatch, widgetProps } = widgets;
  const { referenceId: billingAgreementId, hasConsent, hasCard, isPlacing } = state;
  const hasOtherGoods = lines.some(({ kind }) => kind !== 'subscription');

  async function leave() {
    if (isPlacing) return;
    dispatch({ type: 'placing' });
    const path = '/api/checkout/widgets/one-time';
    const reply = await post<{ orderReferenceId: string }>(path, { billingAgreementId });
    // Whatever went wrong, the page starts afresh with the cart as it now is.
    location.replace(reply.ok ? `/checkout?reference=${reply.body.orderReferenceId}` : '/checkout');
  }

  return (
    <Card title={t('title')}>
      <div className="space-y-4">
        <PlanTerms plan={plan} />
        {billingAgreementId ? (
          <Consent
            {...widgetProps}
            billingAgreementId={billingAgreementId}
            className="sm:h-36"
            onConsent={(isGiven) => dispatch({ type: 'consented', isGiven })}
          />
        ) : (
          <Skeleton className="h-36" />
        )}
        {hasOtherGoods && hasCard && !hasConsent && (
          <button
            type="button"
            className="link min-h-6 text-left text-sm"
            onClick={() => void leave()}
          >
            {t('leave')}
          </button>
        )}
      </div>
    </Card>
  );
}
