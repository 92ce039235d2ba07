import { z } from 'zod';
import { bulkActions } from '@/db/schema/shapes/kinds';
import { encodings, type Encoding } from '@/lib/csv/decode';
import { readCsv } from '@/lib/csv/read';
import { fail, type Result } from '@/lib/result';
import { findColumns, knownHeadings } from './file/columns';
import { cellsOf, draftsOf, type Draft } from './file/drafts';
import { readAction } from './file/read-row';
import { checkUnread, unreadHeadings } from './file/unread-columns';
import { FILE_TOO_LARGE, limits } from './request';

export const fileOptions = z.object({
  encoding: z.enum(encodings).optional(),
  /** For the rows that name none. */
  action: z.enum(bulkActions).optional(),
});
export type FileOptions = z.infer<typeof fileOptions>;

interface WarehouseFile {
  encoding: Encoding;
  size: number;
  unreadColumns: string[];
  drafts: Iterable<Draft>;
}

export function readWarehouseFile(bytes: Buffer, options: FileOptions): Result<WarehouseFile> {
  if (bytes.length > limits.bytes) return fail('too-large', 'too-large', FILE_TOO_LARGE);
  const sheet = readCsv(bytes, {
    headings: knownHeadings,
    maxRows: limits.rows,
    encoding: options.encoding,
  });
  if (!sheet.ok) return sheet;
  const { encoding, headings, rows } = sheet;

  const found = findColumns(headings);
  if (!found.ok) return found;
  const { places } = found;
  if (!places.orderNumber) {
    return fail('invalid', 'missing-column', 'The file needs a column "order number".');
  }
  if (!places.action && !options.action) {
    const message = 'The file has no column "action". Add one, or choose an action for all rows.';
    return fail('invalid', 'missing-action', message);
  }
  if (rows.length === 0) return fail('invalid', 'no-rows', 'The file has only its header.');

  const shipping = rows.filter(
    (row) => readAction(cellsOf(row, places).action, options.action) === 'ship',
  );
  return (
    checkUnread(sheet, places, shipping) ?? {
      ok: true,
      encoding,
      size: rows.length,
      unreadColumns: unreadHeadings(sheet, places),
      drafts: draftsOf(rows, places, options.action),
    }
  );
}
