'use client';

import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import type { Copying } from '@/lib/catalog/pictures/copy';

const FAILURES_SHOWN = 20;

type Progress = Copying & { state: 'running' | 'done' | 'stopped' };

/** Has the shop copy a few pictures at a time, so that no request is long. */
export function usePictureCopying() {
  const [progress, setProgress] = useState<Progress>();

  async function start() {
    let soFar: Progress = { state: 'running', copied: 0, failures: [], left: 0 };
    setProgress(soFar);
    while (soFar.state === 'running') {
      const batch = await copyAfter(soFar.next ?? '');
      soFar = batch
        ? {
            ...batch,
            state: batch.next ? 'running' : 'done',
            copied: soFar.copied + batch.copied,
            failures: [...soFar.failures, ...batch.failures],
          }
        : { ...soFar, state: 'stopped' };
      setProgress(soFar);
    }
  }
  return { progress, start };
}

async function copyAfter(after: string): Promise<Copying | null> {
  const path = `/api/admin/products/pictures?${new URLSearchParams({ after })}`;
  const response = await fetch(path, { method: 'POST' }).catch(() => null);
  // The route is the shop's own.
  return response?.ok ? (response.json().catch(() => null) as Promise<Copying | null>) : null;
}

export function PictureProgress({ progress, start }: ReturnType<typeof usePictureCopying>) {
  if (!progress) return null;
  const { state, copied, failures, left } = progress;
  const tried = copied + failures.length;

  return (
    <div className="space-y-4 text-sm">
      <p role="status" className="font-medium">
        Pictures copied: {copied.toLocaleString('en')} of {(tried + left).toLocaleString('en')}.
        {state === 'running' && ' Keep this page open.'}
      </p>
      {state === 'running' && (
        <progress
          aria-label="Pictures"
          value={tried}
          max={tried + left || 1}
          className="w-full max-w-lg accent-accent"
        />
      )}
      {state === 'stopped' && (
        <Notice tone="bad">The shop did not answer. What was copied is kept.</Notice>
      )}
      {failures.length > 0 && (
        <Notice tone="warn" title={`Not copied: ${failures.length.toLocaleString('en')}`}>
          <ul className="list-disc space-y-1 pl-4 wrap-anywhere">
            {failures.slice(0, FAILURES_SHOWN).map(({ url, handles, message }) => (
              <li key={url}>
                {handles[0]}: {message} ({url})
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {(state === 'stopped' || (state === 'done' && failures.length > 0)) && (
        <Button variant="secondary" onClick={() => void start()}>
          Try the rest again
        </Button>
      )}
    </div>
  );
}
