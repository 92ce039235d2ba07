import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { deleteProducts } from '@/db/catalog-edits';
import { allDrafts, findDraftsBySlug, type ProductDraft } from '@/db/product-drafts';
import type { Layout } from '@/lib/catalog/csv/columns';
import { catalogRows } from '@/lib/catalog/csv/export';
import { importCatalog, type ImportReport } from '@/lib/catalog/csv/import';
import { writeRow, type Cell } from '@/lib/csv/write-row';
import { writeCsv } from '@/lib/csv/write';

export const sample = (name: string) => readFileSync(`lib/catalog/csv/samples/${name}.csv`);
export const exported = (layout: Layout) => buffer(writeCsv(catalogRows(layout)));
export const saved = async (slug: string) => (await findDraftsBySlug([slug]))[0];

/** A file with a column for every heading that some row has. */
export function csvOf(...rows: Record<string, Cell>[]): string {
  const headings = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return [headings, ...rows.map((row) => headings.map((name) => row[name]))].map(writeRow).join('');
}

export async function run(
  file: Buffer | string,
  options: Parameters<typeof importCatalog>[1] = {},
): Promise<ImportReport> {
  const result = await importCatalog(Buffer.from(file), { apply: true, ...options });
  if (!result.ok) throw new Error(result.message);
  return result.report;
}

/** Imports a file that has to go in, and to change nothing the second time. Gives its notes. */
export async function runTwice(file: Buffer | string): Promise<string> {
  const [first, second] = [await run(file), await run(file)];
  const faults = [...first.problems, ...second.problems, ...second.preview];
  if (faults.length > 0) throw new Error(JSON.stringify(faults));
  return first.notes.join('\n');
}

export async function allProducts(): Promise<ProductDraft[]> {
  const products = [];
  for await (const product of allDrafts()) products.push(product);
  return products;
}

export async function emptyCatalog(): Promise<void> {
  await deleteProducts((await allProducts()).map(({ id }) => id));
}
