'use client';

import { NextIntlClientProvider } from 'next-intl';
import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import { useOffer } from '../use-offer';
import type { ButtonOffer } from './button-offer';
import { PayWithAmazon } from './pay-with-amazon';

export function SideButton() {
  const offer = useOffer<ButtonOffer>('/api/checkout/widgets/button');
  if (!offer) return null;
  return (
    <NextIntlClientProvider {...offer.intl}>
      <WidgetsProvider config={offer.config}>
        <PayWithAmazon {...offer.button} />
      </WidgetsProvider>
    </NextIntlClientProvider>
  );
}
