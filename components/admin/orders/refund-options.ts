import { balancesOf } from '@/lib/books/balances';
import { refundable, refundableUnits } from '@/lib/books/refunds';
import { lineName } from '@/lib/orders/bill-rows';
import type { OrderRecord } from '@/lib/orders/order-record';
import { restockableUnits } from '@/lib/orders/refund-request';
import type { RefundOptions } from './refund-fields';
import { money } from './words';

export function refundOptions(record: OrderRecord): RefundOptions {
  const { bill } = record.order;
  const balances = balancesOf(record);
  const restockable = restockableUnits(record);

  const lines = bill.lines.flatMap((line, part) => {
    const quantity = balances[part] ? refundableUnits(balances[part]) : 0;
    const restock = line.ships ? (restockable[part]?.quantity ?? 0) : 0;
    return quantity > 0
      ? { sku: line.sku, name: lineName(line), quantity, restockable: restock }
      : [];
  });
  const services = (
    [
      { of: 'delivery', name: 'delivery', label: `Delivery (${bill.delivery?.name})` },
      { of: 'gift-wrap', name: 'giftWrap', label: `Gift wrap (${bill.giftWrap?.name})` },
    ] as const
  ).filter(({ of }) =>
    balances.some((part) => part.of === of && part.whole.gross > 0 && refundableUnits(part) > 0),
  );
  return {
    lines,
    services,
    currency: bill.currency,
    most: money(record.order, refundable(record)),
  };
}
