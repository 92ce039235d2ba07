import { useState } from 'react';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { limits, MEGABYTE } from '@/lib/catalog/editing/limits';
import { errorOf, type Editing, type Shop } from './editing';
import { FileButton } from '../file-button';
import { sendFile } from '../send-file';

interface Download {
  id: string;
  name: string;
}

export function DownloadCard({ editing, names }: { editing: Editing; names: Shop['downloads'] }) {
  const [uploaded, setUploaded] = useState<Download>();
  const [refusal, setRefusal] = useState<string>();
  const { downloadId } = editing.form;
  const error = refusal ?? (downloadId ? undefined : errorOf(editing, 'download'));

  async function upload([file]: [File, ...File[]]) {
    const path = `products/downloads?name=${encodeURIComponent(file.name)}`;
    const sent = await sendFile<Download>(path, file, limits.downloadBytes);
    setRefusal(sent.ok ? undefined : sent.message);
    if (!sent.ok) return;
    setUploaded(sent.reply);
    editing.change({ downloadId: sent.reply.id });
  }

  return (
    <Card
      title="Download"
      action={
        <FileButton label={downloadId ? 'Replace the file' : 'Upload a file'} onChoose={upload} />
      }
    >
      <p role="status" className="text-sm font-medium wrap-anywhere">
        {downloadId ? (names[downloadId] ?? uploaded?.name) : 'No file yet'}
      </p>
      <p className="mt-1 text-sm text-muted">
        Buyers get it once they have paid. Any type of file, up to {limits.downloadBytes / MEGABYTE}{' '}
        MB.
      </p>
      {error && (
        <Notice tone="bad" className="mt-4">
          {error}
        </Notice>
      )}
    </Card>
  );
}
