import { z } from 'zod';
import { readCatalogVersion } from '@/db/catalog';
import { editCatalog, saveProducts } from '@/db/catalog-edits';
import { encodings, type Encoding } from '@/lib/csv/decode';
import { readCsv } from '@/lib/csv/read';
import { fail, type Result } from '@/lib/result';
import { limits, tooLargeMessage } from '../editing/limits';
import { decimalMarks } from '../editing/typed-values';
import type { Source } from './formats/format';
import { knownHeadings, readTable } from './formats/read-table';
import { groupNotes, summariseNotes, type NoteGroup } from './notes';
import { planImport, type Change } from './plan';
import { previewOf, type PreviewLine } from './preview';
import { ProductSheet, type Problem } from './product-sheet';

export const importOptions = z.object({
  /** Without it, the import is only previewed. */
  apply: z.boolean().optional(),
  encoding: z.enum(encodings).optional(),
  decimal: z.enum(decimalMarks).optional(),
});

export interface ImportReport {
  applied: boolean;
  layout: Source;
  encoding: Encoding;
  counts: { added: number; changed: number; unchanged: number; problems: number };
  /** Like `problems`, only the first hundred. */
  preview: PreviewLine[];
  /** Any problem blocks the import. */
  problems: Problem[];
  /** What was adjusted or left out, in a line for each kind. Notes block nothing. */
  notes: string[];
  /** The same in full. */
  noteGroups: NoteGroup[];
  ignoredColumns: string[];
}

const SHOWN = 100;

/** Adds and updates products from a file: all of it or, if any row has a problem, none. */
export async function importCatalog(
  bytes: Buffer,
  { apply = false, encoding, decimal }: z.infer<typeof importOptions> = {},
): Promise<Result<{ report: ImportReport }>> {
  if (bytes.length > limits.importBytes) {
    return fail('too-large', 'too-large', tooLargeMessage('An import', limits.importBytes));
  }
  const file = readCsv(bytes, { headings: knownHeadings, maxRows: limits.importRows, encoding });
  if (!file.ok) return file;
  if (file.rows.length === 0) return fail('invalid', 'no-rows', 'The file has only a header.');
  const table = readTable(file);
  if (!table.ok) return table;

  const version = await readCatalogVersion();
  const sheet = new ProductSheet(table.format.source, table.headings, decimal);
  const { changes, unchanged } = await planImport(sheet, table.format, table.rows);
  const isSound = sheet.problems.length === 0;
  if (apply && isSound && changes.length > 0 && !(await saveUnlessEdited(version, changes))) {
    const message = 'The catalogue was edited while the file was being read. Import it again.';
    return fail('conflict', 'catalog-changed', message);
  }

  const added = changes.filter(({ before }) => !before).length;
  const noteGroups = isSound ? groupNotes(sheet.notes) : [];
  const report = {
    applied: apply && isSound,
    layout: sheet.source,
    encoding: file.encoding,
    counts: { added, changed: changes.length - added, unchanged, problems: sheet.problems.length },
    preview: isSound ? changes.slice(0, SHOWN).map(previewOf) : [],
    problems: sheet.problems.toSorted((a, b) => a.row - b.row).slice(0, SHOWN),
    notes: summariseNotes(noteGroups, table.ignored),
    noteGroups,
    ignoredColumns: table.ignored,
  };
  return { ok: true, report };
}

// The file is read before the transaction, so that orders wait only while it is being written.
async function saveUnlessEdited(version: string, changes: Change[]): Promise<boolean> {
  return editCatalog(async () => {
    if ((await readCatalogVersion()) !== version) return false;
    await saveProducts(changes.map(({ after }) => after));
    return true;
  });
}
