import { z } from 'zod';
import { eachEntry, sumEntriesByRate, type BooksPeriod } from '@/db/books';
import type { EntryKind } from '@/db/schema/books';
import type { Cell } from '@/lib/csv/write';
import { sum, toDecimal } from '@/lib/money';
import { currencies } from '@/lib/regions';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';

const day = z.iso.date({ error: 'must be a day, such as 2030-01-31' }).optional();

const periodSchema = z.object({
  from: day,
  to: day,
  environment: z.enum(['local', 'sandbox', 'live']).optional(),
  currency: z.enum(currencies).optional(),
});

/** Reads a URL's query. Unless it names others, the books are those of the present settings. */
export function readPeriod(query: Record<string, unknown>): Result<{ period: BooksPeriod }> {
  const given = Object.entries(query).filter(([, value]) => value !== '');
  const { data, error } = periodSchema.safeParse(Object.fromEntries(given));
  const refuse = (message: string) => fail('invalid', 'invalid-request', message);
  if (error)
    return refuse(error.issues.map((one) => `${one.path.join()}: ${one.message}.`).join(' '));

  const { from, to, environment = settings().environment, currency = settings().currency } = data;
  if (from && to && from > to) return refuse(`The period ends on ${to}, before it begins.`);
  return { ok: true, period: { from, to, environment, currency } };
}

export type Summary = Awaited<ReturnType<typeof summaryOf>>;

/** The period's sums by kind, and by tax region and rate. */
export async function summaryOf(period: BooksPeriod) {
  const rows = await sumEntriesByRate(period);
  const sumOf = (some: typeof rows) => ({
    gross: sum(some, ({ gross }) => gross),
    tax: sum(some, ({ tax }) => tax),
  });
  const rates = new Map(rows.map((row) => [`${row.taxRegion} ${row.taxRate}`, row]));
  return {
    isEmpty: rows.length === 0,
    total: sumOf(rows),
    ofKinds: (...kinds: EntryKind[]) => sumOf(rows.filter(({ kind }) => kinds.includes(kind))),
    byRate: [...rates.values()]
      .sort(
        (a, b) => a.taxRegion.localeCompare(b.taxRegion) || (b.taxRate ?? -1) - (a.taxRate ?? -1),
      )
      .map(({ taxRegion, taxRate }) => ({
        taxRegion,
        taxRate,
        ...sumOf(rows.filter((row) => row.taxRegion === taxRegion && row.taxRate === taxRate)),
      })),
  };
}

/** A row for each entry, header first. */
export async function* entryRows(period: BooksPeriod): AsyncGenerator<Cell[]> {
  const what = ['Date', 'Order', 'Kind', 'Part', 'SKU', 'Quantity'];
  yield [...what, 'Net', 'Tax', 'Tax rate', 'Tax region', 'Gross', 'Currency', 'Entry'];
  for await (const { entry, orderNumber } of eachEntry(period)) {
    const { id, day, kind, item, sku, quantity, gross, tax, taxRate, taxRegion, currency } = entry;
    const [netText, taxText, grossText] = [gross - tax, tax, gross].map((amount) =>
      toDecimal(amount, currency),
    );
    const amounts = [netText, taxText, taxRate, taxRegion, grossText, currency];
    yield [day, orderNumber, kind, item, sku, quantity, ...amounts, id];
  }
}
