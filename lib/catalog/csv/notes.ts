// What an import adjusted or left out. The browser uses this too, to save the notes as a file.

export interface Note {
  row: number;
  /** Its handle, or else what the row calls it. */
  product: string;
  detail: string;
}

/** All the notes of one kind. */
export interface NoteGroup {
  message: string;
  count: number;
  notes: Note[];
}

const NAMED = 12;

export function groupNotes(notes: Map<string, Note[]>): NoteGroup[] {
  return [...notes].map(([message, alike]) => ({
    message,
    count: alike.length,
    notes: alike.toSorted((a, b) => a.row - b.row),
  }));
}

/** A line for each kind, which names its first few rows. */
export function summariseNotes(groups: NoteGroup[], ignoredColumns: string[]): string[] {
  const lines = groups.map(({ message, count, notes }) => {
    const rows = notes.map(({ row, detail }) => (detail ? `${row} (${detail})` : String(row)));
    return `${message}${count > 1 ? ` (${count}): rows` : ': row'} ${inShort(rows)}.`;
  });
  if (ignoredColumns.length === 0) return lines;
  return [`Columns not read: ${inShort(ignoredColumns)}.`, ...lines];
}

/** Every note, as the rows of a CSV file. */
export function noteRows(groups: NoteGroup[], ignoredColumns: string[]): (string | number)[][] {
  return [
    ['Note', 'Row', 'Product', 'Detail'],
    ...groups.flatMap(({ message, notes }) =>
      notes.map(({ row, product, detail }) => [message, row, product, detail]),
    ),
    ...ignoredColumns.map((heading) => ['Column not read', '', '', heading]),
  ];
}

function inShort(items: string[]): string {
  const rest = items.length - NAMED;
  return items.slice(0, NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
