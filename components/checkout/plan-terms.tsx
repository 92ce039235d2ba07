'use client';

import { useLocale, useTranslations } from 'next-intl';
import { Icon } from '@/components/ui/icon';
import { formatPrice } from '@/lib/money';
import { lineName } from '@/lib/orders/bill-rows';
import type { BillJson } from '@/lib/pricing/bill';

/** What a subscriber agrees to: the price, how often it is charged, and how to stop it. */
export function PlanTerms({ plan }: { plan: BillJson['plan'] }) {
  const t = useTranslations('plan');
  const locale = useLocale();

  return (
    <div className="flex gap-3 rounded-control bg-sunken p-4 text-sm">
      <Icon name="repeat" className="mt-0.5 size-5 text-accent" />
      <div className="min-w-0 space-y-1.5">
        {plan ? (
          <>
            <p className="text-base font-semibold">
              {t(`every.${plan.interval.unit}`, {
                price: formatPrice(plan.total, locale),
                count: plan.interval.count,
              })}
            </p>
            <p>
              {plan.quantity} × {lineName(plan)}
            </p>
            {plan.trialDays > 0 && <p>{t('trial', { days: plan.trialDays })}</p>}
            <p>{t('allIn')}</p>
          </>
        ) : (
          <p>{t('notPriced')}</p>
        )}
        <p>{t('howToCancel')}</p>
      </div>
    </div>
  );
}
