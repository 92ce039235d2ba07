import { useParams, usePathname, useRouter } from 'next/navigation';
import { useCallback, useEffect, useRef, useState } from 'react';
import { applyChange, type CartChange, type CartLine } from '@/lib/cart/lines';
import type { Visitor } from '@/lib/checkout/visitor';
import { fromDecimal } from '@/lib/money';
import { fetchVisitor, sendChange } from './requests';

/** The visitor as the server last described them, with their unconfirmed changes on top. */
export function useVisitor(rendered: Visitor | undefined, offlineMessage: string) {
  const [visitor, setVisitor] = useState(rendered);
  const [cart, setCart] = useState(rendered?.cart);
  const [pending, setPending] = useState<CartChange[]>([]);
  const [problem, setProblem] = useState<string>();
  const [isDrawerOpen, setDrawerOpen] = useState(false);
  const { productId } = useParams<{ productId?: string }>();
  const pathname = usePathname();
  const router = useRouter();

  // One request at a time: replies cannot overtake each other, and the first sets the cookie.
  // The queue's value says whether the latest change was accepted.
  const queue = useRef(Promise.resolve(true));

  const customer = useRef(rendered?.customer);

  const reload = useCallback(() => {
    queue.current = queue.current.then(async (isSaved) => {
      const reply = await fetchVisitor(productId);
      if (reply.ok) {
        // After a logout, the account's pages are still in the router's cache and the browser's.
        if (customer.current && customer.current.name !== reply.body.customer?.name)
          location.reload();
        customer.current = reply.body.customer;
        setVisitor(reply.body);
        setCart(reply.body.cart);
      }
      return isSaved;
    });
  }, [productId]);

  useEffect(() => {
    // Coming back from another tab, or from Amazon, the cart may no longer be the same.
    const reloadIfVisible = () => document.hidden || reload();
    reload();
    document.addEventListener('visibilitychange', reloadIfVisible);
    return () => document.removeEventListener('visibilitychange', reloadIfVisible);
  }, [reload, pathname]);

  function changeCart(change: CartChange): void {
    setProblem(undefined);
    setPending((changes) => [...changes, change]);
    queue.current = queue.current.then(async () => {
      const reply = await sendChange(change);
      setPending((changes) => changes.slice(1));
      if (reply.ok) {
        setCart(reply.body);
        // A page that was rendered for this visitor may show their cart too.
        if (rendered) router.refresh();
      } else {
        setProblem(reply.message ?? offlineMessage);
        reload();
      }
      return reply.ok;
    });
  }

  const confirmed: CartLine[] = (cart?.lines ?? []).map(({ total, unitPrice, ...line }) => ({
    ...line,
    unitPrice: fromDecimal(unitPrice.amount, unitPrice.currencyCode),
  }));

  return {
    visitor,
    lines: pending.reduce(applyChange, confirmed),
    isSaving: pending.length > 0,
    whenSaved: () => queue.current,
    problem,
    changeCart,
    isDrawerOpen,
    setDrawerOpen,
  };
}
