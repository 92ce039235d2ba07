'use client';

import { useRouter } from 'next/navigation';
import { useState, useTransition, type FormEvent } from 'react';
import { post } from '@/components/shop-api';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';

interface Props {
  path: string;
  idempotencyKey: string;
  amount: string;
  canRestock: boolean;
}

/** Takes in all of a return and refunds its goods, with no dialog. */
export function QuickReceipt({ path, idempotencyKey, amount, canRestock }: Props) {
  const router = useRouter();
  const [error, setError] = useState<string | null>(null);
  const [isSending, startSending] = useTransition();

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    if (isSending) return;
    // It leaves `refund` unsaid, so that a doubt which arose since the page was drawn stops it.
    const receipt = { restock: new FormData(event.currentTarget).has('restock') };
    startSending(async () => {
      const sent = await post(path, receipt, idempotencyKey);
      setError(sent.ok ? null : (sent.message ?? 'The shop did not answer. Try again.'));
      if (sent.ok || sent.code !== 'unreachable') startSending(() => router.refresh());
    });
  }

  return (
    <form onSubmit={submit} className="space-y-2">
      {canRestock && <Checkbox name="restock" label="Restock the goods" />}
      {error && <Notice tone="bad">{error}</Notice>}
      <Button variant="primary" className="w-full" aria-disabled={isSending}>
        {isSending ? 'Asking Amazon…' : `All came back: refund ${amount}`}
      </Button>
    </form>
  );
}
