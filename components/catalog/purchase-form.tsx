'use client';

import { useState, useSyncExternalStore, type FormEvent } from 'react';
import { useShop } from '@/components/cart/shop-context';
import { Button } from '@/components/ui/button';
import { MAX_QUANTITY } from '@/lib/cart/lines';
import type { Product } from '@/lib/catalog/products';
import { isOnBackorder, isSoldOut, unitsForSale, type Stocked } from '@/lib/catalog/stock';
import type { Messages } from '@/lib/i18n';
import { QuickCheckout } from './quick-checkout';
import { VariantPicker } from './variant-picker';

const FEW = 10;

interface Props {
  product: Omit<Product, 'description'>;
  /** What a subscription's price is for, by SKU: "every month, after 14 free days". */
  terms: Record<string, string>;
  text: Messages['catalog']['purchase'];
}

export function PurchaseForm({ product, terms, text }: Props) {
  const { visitor, money, taxIncluded, changeCart, setDrawerOpen } = useShop();
  const [sku, choose] = useChosenSku();
  const [quantity, setQuantity] = useState('1');

  // The stock that came with the cached page stands only until the live figure arrives.
  const variants = product.variants.map((variant) => ({
    ...variant,
    stock: visitor?.stock[variant.sku] ?? variant.stock,
  }));
  const variant =
    variants.find((other) => other.sku === sku) ??
    variants[
      Math.max(
        0,
        product.variants.findIndex((each) => !isSoldOut(each)),
      )
    ];
  if (!variant) return null;
  const { price, compareAt } = variant;

  const line = {
    sku: variant.sku,
    slug: product.slug,
    title: product.title,
    variantTitle: variant.options.join(' / ') || null,
    kind: product.kind,
    ships: product.ships,
    image: product.images[0]?.src ?? null,
    quantity: Number(quantity),
    unitPrice: price,
    stock: variant.backorder ? null : variant.stock,
  };

  function add(event: FormEvent) {
    event.preventDefault();
    changeCart({ type: 'add', line });
    setDrawerOpen(true);
  }

  return (
    <>
      <form method="post" action="/api/cart/form" onSubmit={add}>
        <input type="hidden" name="product" value={product.id} />
        <p aria-live="polite" aria-atomic className="mt-4 flex flex-wrap items-baseline gap-x-3">
          <span className="font-display text-2xl">{money(price)}</span>
          {compareAt !== null && compareAt > price && (
            <s className="text-muted">
              <span className="sr-only">{text.was} </span>
              {money(compareAt)}
            </s>
          )}
          {terms[variant.sku] && <span>{terms[variant.sku]}</span>}
          {taxIncluded && (
            <span className="text-sm text-muted">
              {product.ships ? text.taxIncludedPlusDelivery : text.taxIncluded}
            </span>
          )}
        </p>
        <VariantPicker
          options={product.options}
          variants={variants}
          current={variant}
          soldOutLabel={text.soldOut}
          onChoose={(chosen) => choose(chosen.sku)}
        />
        <StockState variant={variant} isPreorder={product.kind === 'preorder'} text={text} />
        <div className="mt-3 flex gap-3">
          <input
            type="number"
            name="quantity"
            aria-label={text.quantity}
            required
            min={1}
            max={MAX_QUANTITY}
            value={quantity}
            onChange={({ target }) => setQuantity(target.value)}
            className="w-22 rounded-full border border-edge bg-surface px-4 text-center tabular-nums"
          />
          <Button variant="accent" size="lg" disabled={isSoldOut(variant)} className="flex-1">
            {isSoldOut(variant) ? text.soldOut : text.add}
          </Button>
        </div>
      </form>
      <QuickCheckout line={line} label={text.checkOut} />
    </>
  );
}

function StockState({
  variant,
  isPreorder,
  text,
}: {
  variant: Stocked;
  isPreorder: boolean;
  text: Props['text'];
}) {
  function describe() {
    const stock = unitsForSale(variant);
    if (stock <= 0) return ['text-bad', text.soldOut];
    if (isPreorder) return ['text-warn', text.preorder];
    if (isOnBackorder(variant)) return ['text-warn', text.backorder];
    if (stock <= FEW) return ['text-warn', text.few.replace('#', String(stock))];
    return ['text-good', text.inStock];
  }
  const [colour, state] = describe();
  return (
    <p aria-live="polite" className={`mt-7 flex items-center gap-2 text-sm font-medium ${colour}`}>
      <span className="size-2 shrink-0 rounded-full bg-current" />
      {state}
    </p>
  );
}

/** The choice is kept in the address, so that it can be shared. Only the browser can read it there. */
function useChosenSku() {
  const [chosen, setChosen] = useState<string>();
  const linked = useSyncExternalStore(
    () => () => {},
    () => new URLSearchParams(location.search).get('variant'),
    () => null,
  );
  function choose(sku: string) {
    setChosen(sku);
    history.replaceState(null, '', `?variant=${encodeURIComponent(sku)}`);
  }
  return [chosen ?? linked, choose] as const;
}
