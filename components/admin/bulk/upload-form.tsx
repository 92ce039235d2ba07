'use client';

import { useRouter } from 'next/navigation';
import { useState, useTransition } from 'react';
import { Card } from '@/components/ui/card';
import { Select } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { bulkActions } from '@/db/schema/shapes/kinds';
import { limits } from '@/lib/bulk/request';
import { FileButton } from '../file-button';
import { sendFile } from '../send-file';
import { actionLabels } from './words';

interface Choice {
  file?: File;
  encoding: string;
  action: string;
}

export function UploadForm({ encodings }: { encodings: readonly string[] }) {
  const router = useRouter();
  const [choice, setChoice] = useState<Choice>({ encoding: '', action: '' });
  const [error, setError] = useState<string | null>(null);
  const [isSending, startSending] = useTransition();

  /** A file that could not be read is sent again when an option changes. */
  function choose(changed: Partial<Choice>) {
    const { file, ...options } = { ...choice, ...changed };
    setChoice({ file, ...options });
    setError(null);
    if (!file) return;
    const given = Object.entries({ ...options, name: file.name }).filter(([, value]) => value);
    const path = `bulk?${new URLSearchParams(given)}`;
    startSending(async () => {
      const sent = await sendFile<{ id: string }>(path, file, limits.bytes);
      if (sent.ok) startSending(() => router.push(`/admin/bulk/${sent.reply.id}`));
      else setError(sent.message);
    });
  }

  return (
    <Card
      title="The warehouse’s file"
      action={
        <FileButton
          label="Choose a CSV file"
          accept=".csv,.tsv,.txt"
          onChoose={([file]) => choose({ file })}
        />
      }
    >
      <p className="max-w-2xl text-sm text-muted">
        Upload the export once it is filled in, or a file of your own with the columns order number,
        action, SKU, quantity, amount, carrier and tracking number. You see what each row would do
        before anything happens, and rows that were already carried out are skipped. Up to{' '}
        {limits.megabytes} MB and {limits.rows.toLocaleString('en')} rows.
      </p>
      <div className="mt-5 grid max-w-lg gap-4 sm:grid-cols-2">
        <Select
          label="Rows without an action"
          onChange={({ target }) => choose({ action: target.value })}
        >
          <option value="">Flag them</option>
          {bulkActions.map((action) => (
            <option key={action} value={action}>
              {actionLabels[action]}
            </option>
          ))}
        </Select>
        <Select label="Encoding" onChange={({ target }) => choose({ encoding: target.value })}>
          <option value="">As the file shows</option>
          {encodings.map((encoding) => (
            <option key={encoding}>{encoding}</option>
          ))}
        </Select>
      </div>
      {isSending && <Notice className="mt-5">Reading the file…</Notice>}
      {error && (
        <Notice tone="bad" title={choice.file?.name} className="mt-5 wrap-anywhere">
          {error}
        </Notice>
      )}
    </Card>
  );
}
