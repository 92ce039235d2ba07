'use client';

import { usePathname } from 'next/navigation';
import { Suspense, type MouseEvent } from 'react';
import { SideButton } from '@/components/checkout/side-button';
import { buttonClass } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Icon } from '@/components/ui/icon';
import { Skeleton } from '@/components/ui/skeleton';
import { countUnits } from '@/lib/cart/lines';
import { CartLines } from './cart-lines';
import { CartTotals } from './cart-totals';
import { useShop } from './shop-context';

/** A plain link to the cart page, which opens the drawer instead once scripts run. */
export function CartLink() {
  const { lines, text, setDrawerOpen } = useShop();
  const isOnCartPage = usePathname() === '/cart';
  const units = countUnits(lines);

  function open(event: MouseEvent) {
    if (isOnCartPage || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    setDrawerOpen(true);
  }

  return (
    <a
      href="/cart"
      onClick={open}
      aria-label={units > 0 ? `${text.open} (${units})` : text.open}
      className="relative grid size-11 place-items-center rounded-full hover:bg-sunken"
    >
      <Icon name="bag" className="size-6" />
      {units > 0 && (
        <span className="absolute top-0.5 right-0 min-w-4.5 rounded-full bg-accent px-1 text-center text-[0.6875rem]/4.5 font-semibold text-on-accent">
          {units}
        </span>
      )}
    </a>
  );
}

export function CartDrawer() {
  const { text, isDrawerOpen, setDrawerOpen } = useShop();
  const close = () => setDrawerOpen(false);

  return (
    <Dialog
      shape="drawer"
      open={isDrawerOpen}
      onClose={close}
      title={text.title}
      closeLabel={text.close}
    >
      {isDrawerOpen && <Contents close={close} />}
    </Dialog>
  );
}

function Contents({ close }: { close: () => void }) {
  const { visitor, lines, problem, isSaving, whenSaved, text } = useShop();
  const isInCheckout = usePathname().startsWith('/checkout');

  // The cart page must not be drawn before the server has every change.
  function review(event: MouseEvent<HTMLAnchorElement>) {
    if (!isSaving) return;
    event.preventDefault();
    const { href } = event.currentTarget;
    void whenSaved().then((isSaved) => isSaved && location.assign(href));
  }

  return (
    <>
      <div
        className="flex-1 overflow-y-auto px-6"
        onClick={({ target }) => target instanceof Element && target.closest('a') && close()}
      >
        {visitor || lines.length > 0 || problem ? (
          <CartLines />
        ) : (
          <Skeleton className="mt-5 h-22" />
        )}
      </div>
      {lines.length > 0 && (
        <div className="max-h-[70%] overflow-y-auto border-t bg-surface p-6">
          <CartTotals />
          {visitor && !isInCheckout && (
            <div className="mt-5 min-h-12">
              <Suspense>
                <SideButton wayId={visitor.way} />
              </Suspense>
            </div>
          )}
          <a
            href="/cart"
            onClick={review}
            className={buttonClass({ variant: 'secondary', className: 'mt-4 w-full' })}
          >
            {text.review}
            <Icon name="arrow" />
          </a>
        </div>
      )}
    </>
  );
}
