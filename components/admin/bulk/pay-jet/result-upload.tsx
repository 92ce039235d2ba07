'use client';

import { useRouter } from 'next/navigation';
import { useState, useTransition } from 'react';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { FileButton } from '../../file-button';
import { sendFile, type Sent } from '../../send-file';
import { counted } from '../words';

type Counts = Record<'records' | 'entered' | 'failed', number>;

export function ResultUpload({ limit }: { limit: number }) {
  const router = useRouter();
  const [sent, setSent] = useState<Sent<Counts>>();
  const [isSending, startSending] = useTransition();

  function upload([file]: [File, ...File[]]) {
    startSending(async () => {
      setSent(await sendFile(`pay-jet/results?name=${encodeURIComponent(file.name)}`, file, limit));
      router.refresh();
    });
  }

  return (
    <Card title="A result" action={<FileButton label="Choose a result file" onChoose={upload} />}>
      <p className="text-sm text-muted">
        Its name begins with P. Reading it twice does no harm, and that of a withdrawn file is still
        read.
      </p>
      {(isSending || sent) && (
        <Notice
          tone={isSending ? 'neutral' : sent?.ok ? 'good' : 'bad'}
          className="mt-5 wrap-anywhere"
        >
          {isSending || !sent ? 'Reading the file…' : sent.ok ? summary(sent.reply) : sent.message}
        </Notice>
      )}
    </Card>
  );
}

function summary({ records, entered, failed }: Counts): string {
  return `Read ${counted(records, 'record')}: ${entered} new to the shop, ${failed} failed at Pay-Jet.`;
}
