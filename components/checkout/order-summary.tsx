'use client';

import { useLocale, useMessages, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShop } from '@/components/cart/shop-context';
import { OrderLines } from '@/components/orders/order-lines';
import { Amounts, OrderTotals } from '@/components/orders/order-totals';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { subtotalOf } from '@/lib/cart/lines';
import { formatPrice, toPrice } from '@/lib/money';
import { BenefitFields } from './benefit-fields';
import { OwnFields } from './own-fields';
import { ProblemNotice, Spotlight } from './problem-notice';
import { DeliveryOptions, RegionQuestion } from './quote-choices';
import type { Quoting } from './use-quote';

interface Props {
  quoting: Quoting;
  /** Once an order exists or is being placed, its choices stand. */
  isLocked?: boolean;
  /** The button that leads on. */
  children: ReactNode;
}

/** What the buyer is about to pay for, and what they can still decide. Every flow shows this. */
export function OrderSummary({ quoting, isLocked = false, children }: Props) {
  const t = useTranslations('checkout.summary');
  const locale = useLocale();
  const { bill: labels } = useMessages();
  const { quote, shown, lastPriced, problem, change } = quoting;

  return (
    <Card title={t('title')} className="lg:sticky lg:top-6">
      <div className="space-y-5">
        {shown ? <OrderLines lines={shown.lines} locale={locale} /> : <CartAsItIs />}
        <fieldset disabled={isLocked} className="min-w-0 space-y-5 empty:hidden">
          <RegionQuestion quoting={quoting} />
          <DeliveryOptions quoting={quoting} />
          <OwnFields {...quoting} />
          {lastPriced && (
            <BenefitFields choices={quoting.choices} choose={quoting.choose} verdict={quote} />
          )}
        </fieldset>
        <div className="border-t pt-5" aria-busy={quoting.isWaiting}>
          {shown ? <OrderTotals bill={shown} labels={labels} locale={locale} /> : <Subtotal />}
        </div>
        <p role="status" className="sr-only">
          {quote && t('total', { total: formatPrice(quote.total, locale) })}
        </p>
        {problem && !problem.regions && !problem.field && (
          <ProblemNotice problem={problem} onRetry={quoting.refresh} />
        )}
        {change && (
          <Spotlight key={quote?.quoteId} className="rounded-control">
            <Notice tone="warn" title={t('changed')}>
              {change}
            </Notice>
          </Spotlight>
        )}
        {children}
      </div>
    </Card>
  );
}

function Subtotal() {
  const t = useTranslations('checkout.summary');
  const { lines, money } = useShop();
  const { bill: labels } = useMessages();
  return (
    <>
      <Amounts rows={[{ label: labels.subtotal, value: money(subtotalOf(lines)) }]} />
      <p className="mt-2 text-sm text-muted">{t('notPriced')}</p>
    </>
  );
}

/** The cart's own lines, until the server has priced them. */
function CartAsItIs() {
  const { lines, currency, locale } = useShop();
  const unpriced = lines.map((line) => {
    const subtotal = toPrice(line.unitPrice * line.quantity, currency);
    return { ...line, unitPrice: toPrice(line.unitPrice, currency), subtotal, total: subtotal };
  });
  return <OrderLines lines={unpriced} locale={locale} />;
}
