import type { BillLine } from '@/db/schema/shapes/bill';
import { countOrdersToShip, listLowStock, listOrdersToShip } from '@/db/warehouse';
import { inLanguage } from '@/lib/localized';
import { recordOf, unshippedLines, type OrderRecord } from '@/lib/orders/order-record';
import { whyNot } from '@/lib/orders/rules';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';

const MOST_LISTED = 10;
export const MOST_COUNTED = 1000;
const LOW_STOCK = 5;

export type ToShip = Awaited<ReturnType<typeof whatIsToShip>>;

export function linesToPack(record: OrderRecord): BillLine[] {
  return unshippedLines(record).filter(({ ships }) => ships);
}

export function isToShip(record: OrderRecord): boolean {
  return whyNot('ship', record) === null && linesToPack(record).length > 0;
}

/** The orders that have waited longest, and how many wait in all. */
export async function whatIsToShip() {
  const oldest: OrderRecord[] = [];
  for (const order of await listOrdersToShip({}, MOST_LISTED)) oldest.push(await recordOf(order));
  return {
    oldest,
    count: await countOrdersToShip({}, MOST_COUNTED),
    newCount: await countOrdersToShip({ isNew: true }, MOST_COUNTED),
  };
}

export async function whatIsLowInStock(limit: number) {
  const { language } = settings();
  const variants = await listLowStock(store.lowStock ?? LOW_STOCK, limit);
  return variants.map(({ title, options, ...variant }) => ({
    ...variant,
    name: [title, ...options].map((text) => inLanguage(text, language)).join(', '),
  }));
}
