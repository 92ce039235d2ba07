import { writeRow, type Cell } from './write-row';

export type { Cell };

type Rows = AsyncIterable<readonly Cell[]> | Iterable<readonly Cell[]>;

const CHUNK_SIZE = 64 * 1024;

/** Writes rows as they are asked for, in UTF-8 with the byte-order mark that Excel needs. */
export async function* writeCsv(rows: Rows): AsyncGenerator<Buffer, undefined> {
  let text = '\ufeff';
  for await (const row of rows) {
    text += writeRow(row);
    if (text.length < CHUNK_SIZE) continue;
    yield Buffer.from(text);
    text = '';
  }
  yield Buffer.from(text);
}

/** The rows as a file for the browser to save. */
export function csvResponse(fileName: string, rows: Rows): Response {
  const chunks = writeCsv(rows);
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { value } = await chunks.next();
      if (value) controller.enqueue(value);
      else controller.close();
    },
  });
  return new Response(body, {
    headers: {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': `attachment; filename="${fileName}"`,
      'cache-control': 'no-store',
    },
  });
}
