'use client';

import { useEffect, useState } from 'react';
import { useShop } from '@/components/cart/shop-context';
import { post } from '@/components/shop-api';
import type { ProductButtonProps } from '../product-button';
import type { ButtonOffer } from './button-offer';
import { BuyNow } from './buy-now/button';
import { RedirectButton } from './redirect/button';

/** The Checkout v2 button of a product page. That page is cached, so this asks which to draw. */
export function ProductButton({ item: { kind, ships }, fillCart }: ProductButtonProps) {
  const [offer, setOffer] = useState<ButtonOffer>();
  const { lines, isSaving } = useShop();
  const skus = lines.map(({ sku }) => sku).join();

  useEffect(() => {
    if (isSaving) return;
    let isLatest = true;
    void post<ButtonOffer>('/api/checkout/button', { adding: [{ kind, ships }] }).then((reply) => {
      if (isLatest && reply.ok) setOffer(reply.body);
    });
    return () => {
      isLatest = false;
    };
  }, [kind, ships, skus, isSaving]);

  if (!offer) return null;
  const Pay = offer.isBuyNow ? BuyNow : RedirectButton;
  return <Pay offer={offer} placement="Product" fillCart={fillCart} />;
}
