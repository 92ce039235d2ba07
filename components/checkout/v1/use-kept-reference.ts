import { useEffect, useEffectEvent } from 'react';
import { useShop } from '@/components/cart/shop-context';
import { currentDraft, keep } from '../use-draft';
import type { Widgets } from './use-widgets';

/** Goes on with the reference of the buyer's last visit, if it is of this `kind`, and keeps today's. */
export function useKeptReference({ state, dispatch }: Widgets, kind: string): void {
  const { lines } = useShop();
  const cart = lines.map(({ sku, quantity }) => `${quantity} ${sku}`).join();
  const { step, referenceId: id, isPlacing, problem } = state;

  const resume = useEffectEvent(() => {
    const kept = currentDraft().reference;
    if (id || kept?.kind !== kind) return;
    const { declined } = kept;
    if (declined && declined.cart !== cart) return;
    const problem = declined && { code: 'payment-declined', message: declined.message };
    dispatch({ type: 'resumed', referenceId: kept.id, problem });
  });

  const save = useEffectEvent(() => {
    if (step === 'connecting' || step === 'sign-in') return;
    // While it is being confirmed, nobody knows whether it can still be changed.
    if (!id || isPlacing || step === 'stopped') return keep({ reference: undefined });
    const declined = step === 'new-card' ? { message: problem?.message, cart } : undefined;
    keep({ reference: { id, kind, declined } });
  });

  useEffect(() => resume(), []);
  useEffect(() => save(), [step, id, isPlacing]);
}
