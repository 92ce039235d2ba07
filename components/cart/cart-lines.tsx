'use client';

import { useRef, type FormEvent } from 'react';
import { EmptyState } from '@/components/ui/empty-state';
import { LinkButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Picture } from '@/components/ui/picture';
import { countUnits, MAX_QUANTITY, subtotalOf, type CartLine } from '@/lib/cart/lines';
import { unitsForSale } from '@/lib/catalog/stock';
import { productPath } from '@/lib/catalog/paths';
import { useShop } from './shop-context';

/** The cart's contents, in the drawer and on the cart page. */
export function CartLines() {
  const { lines, problem, text, money } = useShop();
  const list = useRef<HTMLDivElement>(null);

  return (
    <div ref={list} tabIndex={-1} className="@container outline-none">
      {problem && (
        <Notice tone="bad" className="mt-5">
          {problem}
        </Notice>
      )}
      {lines.length === 0 ? (
        <EmptyState
          title={text.empty}
          action={<LinkButton href="/products">{text.browse}</LinkButton>}
        >
          {text.emptyText}
        </EmptyState>
      ) : (
        <ul className="divide-y">
          {lines.map((line) => (
            // The button that had the focus goes with its line.
            <Line key={line.sku} line={line} onRemove={() => list.current?.focus()} />
          ))}
        </ul>
      )}
      <p aria-live="polite" className="sr-only">
        {`${text.quantity}: ${countUnits(lines)}, ${text.subtotal}: ${money(subtotalOf(lines))}`}
      </p>
    </div>
  );
}

const step = 'grid size-9 place-items-center rounded-full hover:bg-sunken aria-disabled:opacity-40';

function Line({ line, onRemove }: { line: CartLine; onRemove: () => void }) {
  const { text, money, changeCart } = useShop();
  const { sku, title, variantTitle, quantity } = line;
  const stock = unitsForSale(line);
  const name = variantTitle ? `${title}, ${variantTitle}` : title;
  const isAtMost = quantity >= Math.min(stock, MAX_QUANTITY);

  // Without JavaScript the form is posted, and the pressed button's value is the new quantity.
  function submit(event: FormEvent<HTMLFormElement> & { nativeEvent: SubmitEvent }) {
    event.preventDefault();
    const fields = new FormData(event.currentTarget, event.nativeEvent.submitter);
    const wanted = Number(fields.get('quantity'));
    if (wanted === 0) onRemove();
    if (wanted < quantity || !isAtMost) changeCart({ type: 'set', sku, quantity: wanted });
  }

  return (
    <li className="flex gap-4 py-5 @lg:gap-6 @lg:py-6">
      <Picture src={line.image} alt="" className="size-22 shrink-0 rounded-control @lg:size-32" />
      <div className="flex min-w-0 flex-1 flex-col">
        <div className="flex justify-between gap-3">
          <Link
            href={`${productPath(line.slug)}?variant=${encodeURIComponent(sku)}`}
            className="min-w-0 font-display text-lg/snug hover:text-accent @lg:text-xl"
          >
            {title}
          </Link>
          <p className="font-medium whitespace-nowrap tabular-nums">
            {money(line.unitPrice * quantity)}
          </p>
        </div>
        {variantTitle && <p className="mt-0.5 text-sm text-muted">{variantTitle}</p>}
        {quantity > stock && (
          <p className="mt-1 text-sm font-medium text-bad">
            {stock > 0 ? `${text.available}: ${stock}` : text.soldOut}
          </p>
        )}
        <form
          method="post"
          action="/api/cart/form"
          onSubmit={submit}
          className="mt-auto flex items-center justify-between gap-3 pt-3 text-sm"
        >
          <input type="hidden" name="sku" value={sku} />
          <div className="flex items-center rounded-full border border-edge">
            <button
              name="quantity"
              value={Math.min(quantity - 1, stock)}
              aria-label={`${text.decrease}: ${name}`}
              className={step}
            >
              <Icon name="minus" className="size-4" />
            </button>
            <span className="min-w-6 text-center tabular-nums">{quantity}</span>
            <button
              name="quantity"
              value={quantity + 1}
              aria-label={`${text.increase}: ${name}`}
              aria-disabled={isAtMost}
              className={step}
            >
              <Icon name="plus" className="size-4" />
            </button>
          </div>
          <button
            name="quantity"
            value={0}
            aria-label={`${text.remove}: ${name}`}
            className="link py-2 text-muted"
          >
            {text.remove}
          </button>
        </form>
      </div>
    </li>
  );
}
