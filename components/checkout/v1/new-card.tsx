'use client';

import { useLocale, useMessages, useTranslations } from 'next-intl';
import { useWidgetsConfig } from '@/components/amazon-pay/v1/provider';
import type { ButtonLook } from '@/components/amazon-pay/v1/widgets-js';
import { OrderLines } from '@/components/orders/order-lines';
import { OrderTotals } from '@/components/orders/order-totals';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { formatPrice } from '@/lib/money';
import type { BillJson } from '@/lib/pricing/bill';
import { GoOnButton } from '../go-on-button';
import { Frame } from './frame';
import { GUEST_SCOPE, PayWithAmazon } from './pay-with-amazon';
import { placeOrder } from './place-order';
import { START } from './state';
import { useWidgets } from './use-widgets';
import { ChooseCard } from './widget-cards';

interface Props {
  number: string;
  bill: BillJson;
  referenceId: string;
  agreementType?: 'BillingAgreement';
  /** Why the last payment method did not do. */
  cause: string;
  /** This page, with any key that the buyer needs. Its route in the API has the same path. */
  path: string;
  exit: { href: string; label: string };
  language: ButtonLook['language'];
  confirmationFlow: boolean;
}

/** The Wallet on an order's own reference, after a late decline or a challenge that failed. */
export function NewCard(props: Props) {
  const { number, bill, referenceId, cause, path, exit, language, confirmationFlow } = props;
  const t = useTranslations('checkout');
  const locale = useLocale();
  const { bill: labels } = useMessages();
  const config = useWidgetsConfig();
  const start = { ...START, referenceId };
  const widgets = useWidgets(GUEST_SCOPE, start, props.agreementType, bill.taxBasis === 'billing');
  const { state, dispatch } = widgets;

  async function pay() {
    dispatch({ type: 'placing' });
    const problem = await placeOrder(config, {
      path: `/api${path}`,
      body: { accessToken: state.accessToken },
      referenceId,
      confirmationFlow,
    });
    if (problem?.code === 'payment-failed' && problem.orderUrl) location.replace(problem.orderUrl);
    else if (problem) dispatch({ type: 'failed', problem });
  }

  return (
    <Frame
      widgets={widgets}
      title={t('newCard.title')}
      eyebrow={t('newCard.order', { number })}
      exit={exit}
      button={<PayWithAmazon language={language} next={path} />}
      summary={
        <Card title={t('summary.title')} className="lg:sticky lg:top-6">
          <OrderLines lines={bill.lines} locale={locale} />
          <hr className="my-5" />
          <div className="space-y-5">
            <OrderTotals bill={bill} labels={labels} locale={locale} />
            {state.step === 'new-card' && (
              <GoOnButton
                waitingFor={state.isPlacing ? 'order' : state.hasCard ? undefined : 'card'}
                onClick={() => void pay()}
              >
                {t('newCard.pay', { total: formatPrice(bill.total, locale) })}
              </GoOnButton>
            )}
          </div>
        </Card>
      }
    >
      {!state.problem && <Notice tone="warn">{cause}</Notice>}
      <ChooseCard key={state.declines} widgets={widgets} />
    </Frame>
  );
}
