import { insertEntry } from '@/db/books';
import { dayOf } from '@/lib/calendar';
import { partsOf } from '@/lib/pricing/parts';
import { regions } from '@/lib/regions';
import type { OrderBooks, Entry } from './order-books';

/** Writes new entries, each with what the bill says of its part, so that a report needs no bill. */
export async function saveEntries({ order, payment }: OrderBooks, entries: Entry[], at: Date) {
  if (entries.length === 0) return;
  const { environment, currency, region } = payment.permission;
  const { taxRegion } = order.bill;
  const day = dayOf(at, regions[region].timeZone);
  const parts = partsOf(order.bill);

  for (const entry of entries) {
    const { of: item, sku, taxRate } = parts[entry.part ?? -1] ?? {};
    const about = { orderId: order.id, environment, currency, day, taxRegion };
    await insertEntry({ ...entry, ...about, item, sku, taxRate });
  }
}
