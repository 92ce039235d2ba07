'use client';

import { subtotalOf } from '@/lib/cart/lines';
import { useShop } from './shop-context';

export function CartTotals() {
  const { lines, text, money, taxIncluded, freeDeliveryFrom } = useShop();
  const subtotal = subtotalOf(lines);
  const ships = lines.some(({ kind }) => kind === 'physical' || kind === 'preorder');

  return (
    <div>
      {ships && freeDeliveryFrom !== undefined && (
        <div className="mb-5">
          <p className="flex justify-between gap-3 text-sm">
            {subtotal >= freeDeliveryFrom ? text.freeDelivery : text.toFreeDelivery}
            {subtotal < freeDeliveryFrom && (
              <span className="font-medium tabular-nums">{money(freeDeliveryFrom - subtotal)}</span>
            )}
          </p>
          <div className="mt-2 h-1.5 overflow-hidden rounded-full bg-line">
            <div
              className="h-full max-w-full rounded-full bg-accent transition-[width] duration-500"
              style={{ width: `${(100 * subtotal) / freeDeliveryFrom}%` }}
            />
          </div>
        </div>
      )}
      <dl className="flex items-baseline justify-between gap-3">
        <dt className="font-medium">{text.subtotal}</dt>
        <dd className="font-display text-2xl">{money(subtotal)}</dd>
      </dl>
      <p className="mt-1 text-sm text-muted">{taxIncluded ? text.taxIncluded : text.taxAdded}</p>
    </div>
  );
}
