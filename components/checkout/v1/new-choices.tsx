'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWidgetsConfig } from '@/components/amazon-pay/v1/provider';
import type { ButtonLook } from '@/components/amazon-pay/v1/widgets-js';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { GoOnButton } from '../go-on-button';
import { Frame } from './frame';
import { GUEST_SCOPE, PayWithAmazon } from './pay-with-amazon';
import { placeOrder } from './place-order';
import { START } from './state';
import { useWidgets } from './use-widgets';
import { ChooseAddress, ChooseCard } from './widget-cards';

interface Props {
  title: string;
  eyebrow: string;
  billingAgreementId: string;
  ships: boolean;
  /** Why the last payment method did not do, if it did not. */
  cause?: string;
  /** This page, with the subscription's key. Its route in the API has the same path. */
  path: string;
  exit: { href: string; label: string };
  language: ButtonLook['language'];
  confirmationFlow: boolean;
  /** The subscription, in a few words. */
  children: ReactNode;
}

/** The widgets on a subscription's own billing agreement, for another card or address. */
export function NewChoices(props: Props) {
  const { title, eyebrow, billingAgreementId: referenceId, ships, cause, path, exit } = props;
  const t = useTranslations('plan');
  const config = useWidgetsConfig();
  const widgets = useWidgets(GUEST_SCOPE, { ...START, referenceId }, 'BillingAgreement', !ships);
  const { state, dispatch } = widgets;

  async function save() {
    dispatch({ type: 'placing' });
    const { confirmationFlow } = props;
    const problem = await placeOrder(config, {
      path: `/api${path}`,
      body: { accessToken: state.accessToken },
      referenceId,
      confirmationFlow,
    });
    if (problem) dispatch({ type: 'failed', problem });
  }

  return (
    <Frame
      {...{ widgets, title, eyebrow, exit }}
      button={<PayWithAmazon type="EditOrUpdate" language={props.language} next={path} />}
      summary={
        <Card title={t('title')} className="lg:sticky lg:top-6">
          <div className="space-y-5">
            {props.children}
            {state.step === 'new-card' && (
              <GoOnButton
                waitingFor={state.isPlacing ? 'saving' : state.hasCard ? undefined : 'card'}
                onClick={() => void save()}
              >
                {t('save')}
              </GoOnButton>
            )}
          </div>
        </Card>
      }
    >
      {cause && !state.problem && <Notice tone="warn">{cause}</Notice>}
      {ships && <ChooseAddress widgets={widgets} />}
      <ChooseCard key={state.declines} widgets={widgets} />
    </Frame>
  );
}
