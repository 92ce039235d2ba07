'use client';

import { useRouter } from 'next/navigation';
import { useState, useTransition } from 'react';
import { request } from '@/components/shop-api';
import type { Tone } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import type { Fetched } from '@/lib/settlements/fetch';
import { limits } from '@/lib/settlements/limits';
import { counted } from '../bulk/words';
import { FileButton } from '../file-button';
import { sendFile } from '../send-file';

interface Outcome {
  tone: Tone;
  text: string;
}

async function fetchNow(): Promise<Outcome> {
  // The first fetch brings 90 days of reports, at the pace that Amazon allows.
  const reply = await request<Fetched>(
    'POST',
    '/api/admin/payouts/fetch',
    {},
    { timeoutMs: 300_000 },
  );
  if (!reply.ok) return { tone: 'bad', text: reply.message ?? 'The shop did not answer.' };
  const { added, problems } = reply.body;
  const text = [`Fetched ${counted(added, 'new settlement')}.`, ...problems].join(' ');
  return { tone: problems.length > 0 ? 'bad' : 'neutral', text };
}

async function upload(files: File[]): Promise<Outcome> {
  let added = 0;
  const problems = [];
  for (const file of files) {
    const sent = await sendFile<{ saved: { isNew: boolean }[] }>('payouts', file, limits.bytes);
    if (sent.ok) added += sent.reply.saved.filter(({ isNew }) => isNew).length;
    else problems.push(`${file.name}: ${sent.message}`);
  }
  const news = added > 0 ? [`Added ${counted(added, 'settlement')}.`] : [];
  const text = [...news, ...problems].join(' ') || 'That is already here. Nothing has changed.';
  return { tone: problems.length > 0 ? 'bad' : 'neutral', text };
}

export function NewReports({ canFetch }: { canFetch: boolean }) {
  const router = useRouter();
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  const [isWorking, startWorking] = useTransition();

  function run(work: () => Promise<Outcome>) {
    startWorking(async () => {
      setOutcome(await work());
      startWorking(() => router.refresh());
    });
  }

  return (
    <Card
      title="Reports"
      action={
        <div className="flex flex-wrap gap-3">
          {canFetch && (
            <Button size="sm" aria-disabled={isWorking} onClick={() => isWorking || run(fetchNow)}>
              Fetch now
            </Button>
          )}
          <FileButton
            label="Upload reports"
            accept=".csv,.tsv,.txt"
            multiple
            onChoose={(files) => run(() => upload(files))}
          />
        </div>
      }
    >
      <p className="max-w-2xl text-sm text-muted">
        {canFetch
          ? 'The shop fetches new reports every day. You can also upload'
          : 'Without Checkout v2 keys the shop cannot fetch reports. Upload'}{' '}
        them from Seller Central, up to {limits.megabytes} MB and {limits.rows.toLocaleString('en')}{' '}
        rows each.
      </p>
      {isWorking && <Notice className="mt-5">Reading the reports…</Notice>}
      {!isWorking && outcome && (
        <Notice tone={outcome.tone} className="mt-5 wrap-anywhere">
          {outcome.text}
        </Notice>
      )}
    </Card>
  );
}
