'use client';

import { useState, useTransition, type ChangeEvent, type FormEvent } from 'react';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox, Input } from '@/components/ui/field';
import type { PromotionKind } from '@/db/schema/shapes/kinds';
import type { Objections, PromotionForm } from '@/lib/promotions/editing';

const BLANK: PromotionForm = {
  code: '',
  kind: 'percent',
  value: '',
  lastDay: '',
  useLimit: '',
  active: true,
};

const kinds: [PromotionKind, string][] = [
  ['percent', 'A percentage off the goods'],
  ['fixed', 'A fixed amount off the goods'],
  ['free-delivery', 'Free delivery'],
];

interface Props {
  /** Missing for a new code. */
  saved?: PromotionForm;
  currency: string;
  save: (form: PromotionForm) => Promise<Objections>;
}

export function PromotionEditor({ saved, currency, save }: Props) {
  const [form, setForm] = useState(saved ?? BLANK);
  const [objections, setObjections] = useState<Objections>({});
  const [isSaving, startSaving] = useTransition();

  function submit(event: FormEvent) {
    event.preventDefault();
    startSaving(async () => setObjections(await save(form)));
  }

  const field = (name: 'code' | 'value' | 'lastDay' | 'useLimit') => ({
    value: form[name],
    error: objections[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
      setForm({ ...form, [name]: target.value }),
  });

  return (
    <Card className="max-w-xl">
      <form method="post" onSubmit={submit} className="space-y-5">
        {!saved && (
          <Input
            label="Code"
            hint="Buyers can type it in any letter case."
            required
            {...field('code')}
          />
        )}
        <fieldset>
          <legend className="mb-1.5 text-sm font-medium">Discount</legend>
          {kinds.map(([kind, label]) => (
            <Checkbox
              key={kind}
              type="radio"
              name="kind"
              label={label}
              checked={form.kind === kind}
              onChange={() => setForm({ ...form, kind })}
            />
          ))}
        </fieldset>
        {form.kind !== 'free-delivery' && (
          <Input
            label={form.kind === 'percent' ? 'Per cent' : `Amount in ${currency}`}
            inputMode="decimal"
            required
            {...field('value')}
          />
        )}
        <div className="grid gap-5 sm:grid-cols-2">
          <Input label="Last day" type="date" hint="Empty for no end." {...field('lastDay')} />
          <Input
            label="Most uses"
            inputMode="numeric"
            hint="Empty for no limit."
            {...field('useLimit')}
          />
        </div>
        <Checkbox
          label="Switched on"
          checked={form.active}
          onChange={({ target }) => setForm({ ...form, active: target.checked })}
        />
        <div className="flex gap-3">
          <Button disabled={isSaving}>Save</Button>
          <LinkButton href="/admin/promotions" variant="quiet">
            Cancel
          </LinkButton>
        </div>
      </form>
    </Card>
  );
}
