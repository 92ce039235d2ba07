import { balancesOf } from '@/lib/books/balances';
import { refundable, refundableUnits } from '@/lib/books/refunds';
import { lineName } from '@/lib/orders/bill-rows';
import type { OrderFile } from '@/lib/orders/order-file';
import { restockableUnits } from '@/lib/orders/refund-request';
import type { RefundOptions } from './refund-fields';
import { money } from './words';

export function refundOptions(file: OrderFile): RefundOptions {
  const { bill } = file.order;
  const balances = balancesOf(file);
  const restockable = restockableUnits(file);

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
  return { lines, services, currency: bill.currency, most: money(file.order, refundable(file)) };
}
