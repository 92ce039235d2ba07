'use client';

import { useShop } from '@/components/cart/shop-context';
import { Button, LinkButton } from '@/components/ui/button';
import { DeadEnd } from './dead-end';

export function ErrorPage({ retry }: { retry: () => void }) {
  const { errorText: text } = useShop();
  return (
    <DeadEnd sign="!" title={text.title} text={text.text}>
      <Button onClick={() => retry()}>{text.retry}</Button>
      <LinkButton href="/" variant="secondary">
        {text.home}
      </LinkButton>
    </DeadEnd>
  );
}
