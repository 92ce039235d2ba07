'use client';

import { useRef, useState, useTransition, type FormEvent, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { selectionActions } from '@/db/schema/shapes/kinds';
import { actionLabels, counted } from './words';

interface Props {
  /** Goes on to the preview or the packing slips, or gives the reason why not. */
  preview: (form: FormData) => Promise<string>;
  hasMorePages: boolean;
  /** The list, with a checkbox named `order` for each. */
  children: ReactNode;
}

export function Selection({ preview, hasMorePages, children }: Props) {
  const form = useRef<HTMLFormElement>(null);
  const [{ count, isWholePage }, setSelected] = useState({ count: 0, isWholePage: false });
  const [isAll, setAll] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const [isSending, startSending] = useTransition();

  const boxes = () => [...(form.current?.querySelectorAll<HTMLInputElement>('[name=order]') ?? [])];

  function recount() {
    const { length } = boxes().filter(({ checked }) => checked);
    const isWholePage = length === boxes().length;
    setSelected({ count: length, isWholePage });
    if (!isWholePage) setAll(false);
    setError(null);
  }

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    if (isSending) return;
    // A submit event's own type does not say which button was pressed.
    const data = new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter);
    startSending(async () => setError(await preview(data)));
  }

  return (
    <form ref={form} onChange={recount} onSubmit={submit} className="space-y-3">
      <div className="flex flex-wrap items-center gap-x-6 gap-y-2 sm:pl-4">
        <Checkbox
          label="Select this page"
          checked={isWholePage}
          onChange={({ target }) => boxes().forEach((box) => (box.checked = target.checked))}
        />
        {hasMorePages && isWholePage && (
          <Checkbox
            label="And all other pages"
            name="all"
            checked={isAll}
            onChange={({ target }) => setAll(target.checked)}
          />
        )}
        <p role="status" className="ml-auto text-sm text-muted">
          {isAll ? 'Every order found' : counted(count, 'order')} selected
        </p>
        <div
          role="group"
          aria-label="For the selected orders"
          className="grid w-full grid-cols-2 gap-2 sm:flex sm:w-auto"
        >
          {selectionActions.map((action) => (
            <Button
              key={action}
              name="action"
              value={action}
              variant="secondary"
              size="sm"
              disabled={count === 0}
              aria-disabled={isSending}
            >
              {actionLabels[action]}…
            </Button>
          ))}
          <Button
            name="action"
            value="print"
            variant="secondary"
            size="sm"
            className="col-span-2"
            disabled={count === 0}
            aria-disabled={isSending}
          >
            Packing slips
          </Button>
        </div>
      </div>
      {error && <Notice tone="bad">{error}</Notice>}
      {children}
    </form>
  );
}
