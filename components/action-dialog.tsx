'use client';

import { useRouter } from 'next/navigation';
import { useId, useState, useTransition, type FormEvent, type ReactNode } from 'react';
import { post } from '@/components/shop-api';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';

const ENGLISH = {
  close: 'Close',
  sending: 'Asking Amazon…',
  unreachable: 'The shop did not answer. It is safe to try again.',
};

interface Props {
  label: string;
  submitLabel: string;
  /** The API's route for the action. */
  path: string;
  /** Made when the form was drawn, so that sending it twice acts once. */
  idempotencyKey: string;
  whyNot: string | null;
  variant?: 'primary' | 'secondary' | 'danger';
  texts?: typeof ENGLISH;
  children: ReactNode;
}

/**
 * A button that opens an action's form, or says why the action is not possible. A form is not sent
 * while anything in it is marked `data-incomplete`.
 */
export function ActionDialog(props: Props) {
  const { label, submitLabel, path, idempotencyKey, whyNot, variant = 'secondary' } = props;
  const { texts = ENGLISH } = props;
  const router = useRouter();
  const reasonId = useId();
  const [isOpen, setOpen] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const [isSending, startSending] = useTransition();

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    if (isSending || event.currentTarget.querySelector('[data-incomplete]')) return;
    const body = toBody(new FormData(event.currentTarget));
    startSending(async () => {
      const sent = await post(path, body, idempotencyKey);
      setError(sent.ok ? null : (sent.message ?? texts.unreachable));
      setOpen(!sent.ok);
      // A refresh brings a new key, so it waits until this one is known to be used up.
      const isSpent = sent.ok || sent.code.endsWith('-failed') || sent.code === 'price-changed';
      if (isSpent) startSending(() => router.refresh());
    });
  }

  return (
    <div>
      <Button
        variant={variant}
        className="w-full"
        disabled={whyNot !== null}
        aria-describedby={whyNot ? reasonId : undefined}
        onClick={() => setOpen(true)}
      >
        {label}
      </Button>
      {whyNot && (
        <p id={reasonId} className="mt-1.5 text-center text-xs text-muted">
          {whyNot}
        </p>
      )}
      <Dialog
        open={isOpen}
        onClose={() => {
          setOpen(false);
          setError(null);
        }}
        title={label}
        closeLabel={texts.close}
      >
        {isOpen && (
          <form onSubmit={submit} className="space-y-4 text-sm">
            {props.children}
            {error && <Notice tone="bad">{error}</Notice>}
            <Button
              variant={variant === 'danger' ? 'danger' : 'primary'}
              className="w-full"
              aria-disabled={isSending}
            >
              {isSending ? texts.sending : submitLabel}
            </Button>
          </form>
        )}
      </Dialog>
    </div>
  );
}

/**
 * A field named `lines:MUG` becomes an entry `{sku: 'MUG', quantity}` of the list `lines`.
 * One named `json` holds further fields, as they are to be sent.
 */
function toBody(form: FormData): object {
  const fields: Record<string, FormDataEntryValue> = {};
  const lists: Record<string, { sku: string; quantity: number }[]> = {};
  for (const [name, value] of form) {
    const [, list, sku] = /^(\w+):(.+)$/.exec(name) ?? [];
    if (!list || !sku) fields[name] = value;
    else
      (lists[list] ??= []).push(...(Number(value) > 0 ? [{ sku, quantity: Number(value) }] : []));
  }
  const { json, ...named } = fields;
  return { ...named, ...lists, ...(typeof json === 'string' && (JSON.parse(json) as object)) };
}
