import { useEffect, useEffectEvent, useState } from 'react';
import { useShop } from '@/components/cart/shop-context';
import { post } from '@/components/shop-api';

/** A cached page cannot know what a button needs for this visitor's cart, so it asks `path`. */
export function useOffer<Offer>(path: string, body: object = {}): Offer | undefined {
  const [offer, setOffer] = useState<Offer>();
  const { lines, isSaving } = useShop();
  const question = JSON.stringify([path, body, lines.map(({ sku }) => sku)]);
  const ask = useEffectEvent(() => post<Offer>(path, body));

  useEffect(() => {
    if (isSaving) return;
    let isLatest = true;
    void ask().then((reply) => {
      if (isLatest && reply.ok) setOffer(reply.body);
    });
    return () => {
      isLatest = false;
    };
  }, [question, isSaving]);

  return offer;
}
