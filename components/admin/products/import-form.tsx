'use client';

import { useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox, Select } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import type { ImportReport } from '@/lib/catalog/csv/import';
import { limits, MEGABYTE } from '@/lib/catalog/editing/limits';
import { FileButton } from '../file-button';
import { ImportResult } from './import-result';
import { PictureProgress, usePictureCopying } from './picture-copying';
import { sendFile, type Sent } from '../send-file';

interface Choice {
  file?: File;
  encoding: string;
  decimal: string;
}

type Outcome = Sent<{ report: ImportReport }>;

export function ImportForm({ encodings }: { encodings: readonly string[] }) {
  const [choice, setChoice] = useState<Choice>({ encoding: '', decimal: '' });
  const [outcome, setOutcome] = useState<Outcome>();
  const [copiesPictures, setCopiesPictures] = useState(false);
  const copying = usePictureCopying();
  const latest = useRef<Promise<Outcome>>(null);
  const report = outcome?.ok ? outcome.reply.report : null;
  const changes =
    report && !report.applied && report.counts.problems === 0
      ? report.counts.added + report.counts.changed
      : 0;

  async function send(changed: Partial<Choice & { apply: 'yes' }>) {
    const { apply = '', ...next } = { ...choice, ...changed };
    const { file, ...options } = next;
    setChoice(next);
    setOutcome(undefined);
    if (!file) return;
    const query = new URLSearchParams(Object.entries({ ...options, apply }).filter(([, v]) => v));
    const request: Promise<Outcome> = sendFile(
      `products/import?${query}`,
      file,
      limits.importBytes,
    );
    latest.current = request;
    const answer = await request;
    // The preview on show has to be of the file and the options that would be imported.
    if (latest.current === request) setOutcome(answer);
    if (apply && answer.ok && copiesPictures) await copying.start();
  }

  return (
    <Card
      title="Import"
      action={
        <FileButton
          label="Choose a CSV file"
          accept=".csv,.tsv,.txt"
          onChoose={([file]) => send({ file })}
        />
      }
    >
      <p className="max-w-2xl text-sm text-muted">
        Use the columns title, sku, price and stock, this shop’s own export, or Shopify’s or
        WooCommerce’s. You see what would change before anything does, and no product is ever
        deleted. Up to {limits.importBytes / MEGABYTE} MB and{' '}
        {limits.importRows.toLocaleString('en')} rows.
      </p>
      <div className="mt-5 grid max-w-lg gap-4 sm:grid-cols-2">
        <Select label="Encoding" onChange={({ target }) => void send({ encoding: target.value })}>
          <option value="">As the file shows</option>
          {encodings.map((encoding) => (
            <option key={encoding}>{encoding}</option>
          ))}
        </Select>
        <Select
          label="Decimal mark"
          onChange={({ target }) => void send({ decimal: target.value })}
        >
          <option value="">As each amount shows</option>
          <option value="point">Point: 1,250.00</option>
          <option value="comma">Comma: 1.250,00</option>
        </Select>
      </div>
      <Checkbox
        label="Copy pictures from other hosts into the shop"
        hint="They load faster, and stay when the old store closes."
        checked={copiesPictures}
        onChange={({ target }) => setCopiesPictures(target.checked)}
        className="my-4"
      />
      <PictureProgress {...copying} />
      <div aria-live="polite">
        {choice.file && (
          <div className="mt-6 space-y-4 border-t pt-6">
            <h3 className="font-semibold wrap-anywhere">{choice.file.name}</h3>
            {!outcome && <p className="text-sm text-muted">Reading the file…</p>}
            {outcome && !outcome.ok && <Notice tone="bad">{outcome.message}</Notice>}
            {report && (
              <ImportResult report={report}>
                {changes > 0 && (
                  <Button onClick={() => void send({ apply: 'yes' })}>
                    Import {changes.toLocaleString('en')} {changes === 1 ? 'product' : 'products'}
                  </Button>
                )}
              </ImportResult>
            )}
          </div>
        )}
      </div>
    </Card>
  );
}
