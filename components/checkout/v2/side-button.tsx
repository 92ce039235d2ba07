'use client';

import { useOffer } from '../use-offer';
import type { ButtonOffer } from './button-offer';
import { BuyNow } from './buy-now/button';
import { RedirectButton } from './redirect/button';

export function SideButton() {
  const offer = useOffer<ButtonOffer>('/api/checkout/button');
  if (!offer) return null;
  const Pay = offer.isBuyNow ? BuyNow : RedirectButton;
  return <Pay offer={offer} placement="Cart" />;
}
