'use client';

import { useLocale, useTranslations } from 'next-intl';
import { Checkbox, Select } from '@/components/ui/field';
import { formatPrice } from '@/lib/money';
import type { Quoting } from './use-quote';

export function DeliveryOptions({ quoting }: { quoting: Quoting }) {
  const t = useTranslations('checkout.summary');
  const free = useTranslations('bill')('free');
  const locale = useLocale();
  const { lastPriced, choices, choose } = quoting;
  if (!lastPriced?.delivery) return null;
  const chosen = choices.deliveryOption ?? lastPriced.delivery.id;

  return (
    <fieldset className="space-y-2">
      <legend className="text-sm font-medium">{t('delivery')}</legend>
      {lastPriced.deliveryOptions.map(({ id, name, price, days: [from, to] }) => (
        <Checkbox
          key={id}
          type="radio"
          name="deliveryOption"
          checked={id === chosen}
          onChange={() => choose({ deliveryOption: id })}
          className="rounded-control border px-3.5 py-2.5 has-checked:border-accent"
          label={
            <span className="flex justify-between gap-3 font-medium">
              {name}{' '}
              <span className="tabular-nums">
                {Number(price.amount) ? formatPrice(price, locale) : free}
              </span>
            </span>
          }
          hint={from === to ? t('exactDays', { days: to }) : t('days', { from, to })}
        />
      ))}
    </fieldset>
  );
}

/** Where tax depends on a region that Amazon does not give, or that cannot be read. */
export function RegionQuestion({ quoting }: { quoting: Quoting }) {
  const t = useTranslations('checkout.summary');
  const { regionQuestion, problem, choices, choose } = quoting;
  if (!regionQuestion?.regions) return null;
  const { regions, taxRegionFor } = regionQuestion;

  return (
    <Select
      label={t('region')}
      error={problem?.regions && problem.message}
      value={choices.taxRegionFor === taxRegionFor ? choices.taxRegion : ''}
      onChange={(event) => choose({ taxRegion: event.target.value, taxRegionFor })}
    >
      <option value="" disabled>
        {t('chooseRegion')}
      </option>
      {regions.map(({ code, name }) => (
        <option key={code} value={code}>
          {name}
        </option>
      ))}
    </Select>
  );
}
