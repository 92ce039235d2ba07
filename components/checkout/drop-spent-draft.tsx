'use client';

import { useEffect } from 'react';
import { useShop } from '@/components/cart/shop-context';
import { dropDraft } from './use-draft';

/** Every flow ends on the order's page. If the order has taken the cart, the next starts afresh. */
export function DropSpentDraft() {
  const isCartEmpty = useShop().lines.length === 0;
  useEffect(() => {
    if (isCartEmpty) dropDraft();
  }, [isCartEmpty]);
  return null;
}
