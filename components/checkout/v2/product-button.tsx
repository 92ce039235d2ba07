'use client';

import type { ProductButtonProps } from '../product-button';
import { useOffer } from '../use-offer';
import type { ButtonOffer } from './button-offer';
import { BuyNow } from './buy-now/button';
import { RedirectButton } from './redirect/button';

export function ProductButton({ item: { kind, ships }, fillCart }: ProductButtonProps) {
  const offer = useOffer<ButtonOffer>('/api/checkout/button', { adding: [{ kind, ships }] });
  if (!offer) return null;
  const Pay = offer.isBuyNow ? BuyNow : RedirectButton;
  return <Pay offer={offer} placement="Product" fillCart={fillCart} />;
}
