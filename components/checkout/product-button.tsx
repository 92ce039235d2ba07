'use client';

import { use, type ComponentType } from 'react';
import type { CartLine } from '@/lib/cart/lines';
import { loader } from '@/lib/payments/loader';

export interface ProductButtonProps {
  item: Pick<CartLine, 'kind' | 'ships'>;
  label: string;
  /** Puts the item into the cart, and says whether it could. */
  fillCart: () => Promise<boolean>;
}

const load = loader<{ ProductButton: ComponentType<ProductButtonProps> }>(
  (id) => import(`./${id}/product-button.tsx`),
);

/** Suspends while it fetches that way's button, so a product page carries no other. */
export function ProductButton({ wayId, ...props }: ProductButtonProps & { wayId: string }) {
  const way = use(load(wayId));
  return <way.ProductButton {...props} />;
}
