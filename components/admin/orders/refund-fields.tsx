'use client';

import { useState } from 'react';
import { Checkbox, Input } from '@/components/ui/field';
import { RefundPreview } from './refund-preview';

export interface RefundOptions {
  lines: { sku: string; name: string; quantity: number; restockable: number }[];
  /** Delivery and gift wrap, as far as they can be refunded. */
  services: { name: 'delivery' | 'giftWrap'; label: string }[];
  currency: string;
  /** The money that is left, in words. */
  most: string;
}

export function RefundFields({ path, ...options }: RefundOptions & { path: string }) {
  const { lines, services, currency, most } = options;
  const hasParts = lines.length + services.length > 0;
  const [isGoodwill, setGoodwill] = useState(!hasParts);
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [ticked, setTicked] = useState<Record<string, boolean>>({});

  const text = (name: string) => ({
    value: typed[name] ?? '',
    onChange: ({ target }: { target: HTMLInputElement }) =>
      setTyped({ ...typed, [name]: target.value }),
  });
  const tick = (name: string) => ({
    checked: ticked[name] ?? false,
    onChange: () => setTicked({ ...ticked, [name]: !ticked[name] }),
  });

  function requestOf(): object | null {
    if (isGoodwill) return typed.amount ? { amount: typed.amount, goodwill: true } : null;
    const chosen = lines
      .map((line) => ({ ...line, quantity: Number(typed[`quantity ${line.sku}`] ?? 0) }))
      .filter(({ quantity }) => quantity > 0);
    const named = services.filter(({ name }) => ticked[name]);
    if (chosen.length + named.length === 0) return null;
    return {
      lines: chosen.map(({ sku, quantity }) => ({ sku, quantity })),
      restock: chosen
        .filter(({ sku }) => ticked[`restock ${sku}`])
        .map(({ sku, quantity, restockable }) => ({
          sku,
          quantity: Math.min(quantity, restockable),
        })),
      ...Object.fromEntries(named.map(({ name }) => [name, true])),
    };
  }

  return (
    <>
      <fieldset className="grid gap-x-4 sm:grid-cols-2">
        <legend className="sr-only">What the refund is for</legend>
        {[false, true].map((choice) => (
          <Checkbox
            key={String(choice)}
            type="radio"
            label={choice ? 'Goodwill' : 'Items'}
            hint={choice ? 'The buyer keeps the goods' : 'At what was paid for them'}
            disabled={!choice && !hasParts}
            checked={isGoodwill === choice}
            onChange={() => setGoodwill(choice)}
          />
        ))}
      </fieldset>

      {isGoodwill ? (
        <Input
          label={`Amount (${currency})`}
          inputMode="decimal"
          hint={`Up to ${most}.`}
          {...text('amount')}
        />
      ) : (
        <div className="space-y-3 border-t pt-4">
          {lines.map(({ sku, name, quantity, restockable }) => (
            <div
              key={sku}
              role="group"
              aria-label={name}
              className="flex items-start justify-between gap-4"
            >
              <div className="min-w-0">
                <p className="font-medium">
                  {name} <span className="font-normal text-muted">(of {quantity})</span>
                </p>
                {restockable > 0 && (
                  <Checkbox label="Put back into stock" {...tick(`restock ${sku}`)} />
                )}
              </div>
              <Input
                label={`Quantity of ${name}`}
                hideLabel
                type="number"
                min={0}
                max={quantity}
                placeholder="0"
                className="w-20 shrink-0"
                {...text(`quantity ${sku}`)}
              />
            </div>
          ))}
          {services.map(({ name, label }) => (
            <Checkbox key={name} label={label} {...tick(name)} />
          ))}
        </div>
      )}
      <Input label="Note" name="note" maxLength={500} hint="The buyer does not see it." />
      <RefundPreview path={`${path}/preview`} request={requestOf()} />
    </>
  );
}
