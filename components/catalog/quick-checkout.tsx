'use client';

import { Suspense } from 'react';
import { useShop } from '@/components/cart/shop-context';
import { ProductButton } from '@/components/checkout/product-button';
import { MAX_QUANTITY, type CartLine } from '@/lib/cart/lines';
import { isSoldOut } from '@/lib/catalog/stock';

/** From a product straight into the visitor's checkout. Its space is kept until the flow is known. */
export function QuickCheckout({ line, label }: { line: CartLine; label: string }) {
  const { visitor, lines, changeCart, whenSaved, setDrawerOpen } = useShop();
  const { sku, quantity } = line;
  const canBuy = visitor && !isSoldOut(line);
  const isQuantity = Number.isInteger(quantity) && quantity >= 1 && quantity <= MAX_QUANTITY;

  /** Adds only what is missing, so that a second try after a cancel does not buy twice as much. */
  async function fillCart(): Promise<boolean> {
    const missing = quantity - (lines.find((held) => held.sku === sku)?.quantity ?? 0);
    if (missing <= 0) return true;
    changeCart({ type: 'add', line: { ...line, quantity: missing } });
    const isSaved = await whenSaved();
    // The drawer says why not.
    if (!isSaved) setDrawerOpen(true);
    return isSaved;
  }

  return (
    <div inert={!isQuantity} className="mt-3 min-h-12 inert:opacity-50">
      {canBuy && (
        <Suspense>
          <ProductButton wayId={visitor.way} item={line} label={label} fillCart={fillCart} />
        </Suspense>
      )}
    </div>
  );
}
