import { adminRoute } from '@/lib/http/admin';
import { json } from '@/lib/http/route';
import { isHandedOver } from '@/lib/orders/hand-over';
import { unitsOf } from '@/lib/orders/order-record';
import { linesToPack, MOST_COUNTED, whatIsLowInStock, whatIsToShip } from '@/lib/warehouse/to-ship';

/** What the dashboard opens with. */
export const GET = adminRoute(async () => {
  const { oldest, ...counts } = await whatIsToShip();
  const orders = oldest.map((record) => ({
    number: record.order.number,
    placedAt: record.order.placedAt.toISOString(),
    lines: unitsOf(linesToPack(record)),
    handedOver: isHandedOver(record),
  }));
  const low = await whatIsLowInStock(MOST_COUNTED);
  return json({
    toShip: { ...counts, oldest: orders },
    lowStock: low.map(({ sku, name, stock }) => ({ sku, name, stock })),
  });
});
