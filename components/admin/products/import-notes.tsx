import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import type { ImportReport } from '@/lib/catalog/csv/import';
import { noteRows } from '@/lib/catalog/csv/notes';
import { writeRow } from '@/lib/csv/write-row';

const SHOWN = 10;

/** What the import adjusts or leaves out, by kind. Each kind opens to its first few rows. */
export function ImportNotes({ report: { noteGroups, ignoredColumns } }: { report: ImportReport }) {
  if (noteGroups.length + ignoredColumns.length === 0) return null;

  function download() {
    const lines = noteRows(noteGroups, ignoredColumns).map(writeRow);
    const href = URL.createObjectURL(new Blob(['\ufeff', ...lines], { type: 'text/csv' }));
    Object.assign(document.createElement('a'), { href, download: 'import-notes.csv' }).click();
    URL.revokeObjectURL(href);
  }

  return (
    <section aria-label="Notes" className="rounded-card border text-sm">
      <div className="flex flex-wrap items-center justify-between gap-3 px-4 py-3">
        <h4 className="font-semibold">Adjusted or left out</h4>
        <Button type="button" variant="secondary" size="sm" onClick={download}>
          <Icon name="download" className="size-4" />
          Download all notes
        </Button>
      </div>
      {noteGroups.map(({ message, count, notes }) => (
        <Kind
          key={message}
          message={message}
          count={count}
          lines={notes
            .slice(0, SHOWN)
            .map(({ row, product, detail }) => `Row ${row}, ${product}${detail && `: ${detail}`}`)}
        />
      ))}
      {ignoredColumns.length > 0 && (
        <Kind message="Columns not read" count={ignoredColumns.length} lines={ignoredColumns} />
      )}
    </section>
  );
}

function Kind({ message, count, lines }: { message: string; count: number; lines: string[] }) {
  const rest = count - lines.length;
  return (
    <details className="border-t px-4">
      <summary className="cursor-pointer py-3 wrap-anywhere">
        <span className="float-right ml-4 font-medium tabular-nums">
          {count.toLocaleString('en')}
        </span>
        {message}
      </summary>
      <ul className="space-y-1 pb-3 pl-4 wrap-anywhere text-muted">
        {lines.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
        {rest > 0 && <li>And {rest.toLocaleString('en')} more, in the download.</li>}
      </ul>
    </details>
  );
}
