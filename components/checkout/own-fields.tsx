'use client';

import { useEffect, useEffectEvent, useState } from 'react';
import { useShop } from '@/components/cart/shop-context';
import { Input } from '@/components/ui/field';
import type { Choices } from '@/db/schema/shapes/bill';

/** Each answer costs a new quote, so it is given when the buyer pauses or leaves the field. */
const PAUSE_MS = 700;

interface Props {
  choices: Choices;
  choose: (change: Choices) => void;
  problem?: { field?: string; message?: string };
  className?: string;
}

/** The `checkoutFields` of store.config.ts. */
export function OwnFields({ choices, choose, problem, className }: Props) {
  const { checkoutFields } = useShop();
  const [unsent, setUnsent] = useState<Choices['fields']>();
  const values = { ...choices.fields, ...unsent };

  function send() {
    if (unsent) choose({ fields: values });
    setUnsent(undefined);
  }

  const onPause = useEffectEvent(send);
  useEffect(() => {
    if (!unsent) return;
    const timer = setTimeout(onPause, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [unsent]);

  return checkoutFields.map(({ id, label, hint, example, required, maxLength }) => (
    <Input
      key={id}
      {...{ label, hint, maxLength, className }}
      placeholder={example}
      aria-required={required}
      value={values[id] ?? ''}
      error={problem?.field === `fields.${id}` && problem.message}
      onChange={({ target }) => setUnsent({ ...unsent, [id]: target.value })}
      onBlur={send}
      // On a product's page, Enter would submit the form that adds to the cart.
      onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
    />
  ));
}
