'use client';

import { useTranslations } from 'next-intl';
import { ClassicButton } from '@/components/amazon-pay/v1/classic-button';
import type { Widgets } from './use-widgets';

interface Props {
  widgets: Widgets;
  imageUrl: string;
  ships: boolean;
}

/** The 2013 way in. It logs nobody in at the shop, and hands over an order reference at once. */
export function ClassicSignIn({ widgets: { dispatch, widgetProps }, imageUrl, ships }: Props) {
  const t = useTranslations('checkout.signIn');
  return (
    <ClassicButton
      size="x-large"
      imageUrl={imageUrl}
      label={t('classicLabel')}
      useAmazonAddressBook={ships}
      onSignIn={(referenceId) => dispatch({ type: 'signed-in', referenceId })}
      onError={widgetProps.onError}
    />
  );
}
