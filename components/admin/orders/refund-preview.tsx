'use client';

import { useEffect, useState } from 'react';
import { post, type Reply } from '@/components/shop-api';
import { Notice } from '@/components/ui/notice';
import { formatPrice, type Price } from '@/lib/money';

/** Lets the merchant finish typing a number. */
const PAUSE = 200;

type Preview = Reply<{ amount: Price; tax: Price }>;

/** Shows what the shop would refund. The form gets the request only once that is on the page. */
export function RefundPreview({ path, request }: { path: string; request: object | null }) {
  const asked = request && JSON.stringify(request);
  const [answer, setAnswer] = useState<{ asked: string; preview: Preview }>();
  const preview = answer?.asked === asked ? answer.preview : null;

  useEffect(() => {
    if (!asked) return;
    let isWanted = true;
    const timer = setTimeout(() => {
      void post<{ amount: Price; tax: Price }>(path, JSON.parse(asked) as object).then(
        (preview) => isWanted && setAnswer({ asked, preview }),
      );
    }, PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [path, asked]);

  if (preview && !preview.ok) {
    return (
      <div data-incomplete>
        <Notice tone="bad">
          {preview.message ?? 'The shop did not answer. Change a field to try again.'}
        </Notice>
      </div>
    );
  }
  return (
    <div role="status" className="flex min-h-16 items-center rounded-control bg-sunken px-4 py-3">
      {preview && asked ? (
        <p className="flex flex-1 flex-wrap items-baseline justify-between gap-x-4">
          <span className="font-display text-2xl">{formatPrice(preview.body.amount, 'en')}</span>{' '}
          <span className="text-muted">with {formatPrice(preview.body.tax, 'en')} of tax</span>
          <input type="hidden" name="json" value={asked} />
        </p>
      ) : (
        <p data-incomplete className="text-muted">
          {asked ? 'Working it out…' : 'Choose what to refund.'}
        </p>
      )}
    </div>
  );
}
