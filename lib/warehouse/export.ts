import type { Order } from '@/db/orders';
import type { Address } from '@/db/schema/shapes/address';
import type { BillLine } from '@/db/schema/shapes/bill';
import { listOrdersToShip, type ShippingFilter } from '@/db/warehouse';
import { dayOf } from '@/lib/calendar';
import type { Cell } from '@/lib/csv/write';
import { giveWay } from '@/lib/jobs/background';
import { lineName } from '@/lib/orders/bill-rows';
import { handOver, isHandedOver } from '@/lib/orders/hand-over';
import type { OrderRecord } from '@/lib/orders/order-record';
import { parcelsOf } from '@/lib/orders/parcels';
import { isToShip, linesToPack } from './to-ship';

const ORDERS_AT_ONCE = 100;

const blank = () => null;
const address =
  (field: keyof Address) =>
  ({ order }: OrderRecord) =>
    order.shippingAddress?.[field];

/** The blank ones are the warehouse's to fill in. */
const columns: Record<string, (record: OrderRecord, line: BillLine) => Cell> = {
  'Order number': ({ order }) => order.number,
  Action: () => 'ship',
  SKU: (_, { sku }) => sku,
  Item: (_, line) => lineName(line),
  'Quantity to ship': (_, { quantity }) => quantity,
  'Quantity shipped': blank,
  Carrier: blank,
  'Tracking number': blank,
  // Tells tomorrow's parcel from today's, if neither has a tracking number.
  Reference: (record) => `parcel ${parcelsOf(record).length + 1}`,
  Placed: ({ order }) => dayOf(order.placedAt),
  Name: address('name'),
  'Address 1': address('addressLine1'),
  'Address 2': address('addressLine2'),
  'Address 3': address('addressLine3'),
  District: address('district'),
  City: address('city'),
  County: address('county'),
  State: address('stateOrRegion'),
  'Postal code': address('postalCode'),
  Country: address('countryCode'),
  Phone: address('phoneNumber'),
  Delivery: ({ order }) => order.bill.delivery?.name,
  'Gift wrap': ({ order }) => order.bill.giftWrap?.name,
  'Gift message': ({ order }) => order.wishes?.gift?.message,
  Instructions: ({ order }) => order.wishes?.instructions,
};

/** A row for each line that is to ship, oldest order first. An order is marked before it is given. */
export async function* rowsToShip(filter: ShippingFilter): AsyncGenerator<Cell[]> {
  yield Object.keys(columns);
  let last: Order | undefined;
  do {
    const page: Order[] = await listOrdersToShip(filter, ORDERS_AT_ONCE, last);
    // Asked again under the lock, so that two exports of the new orders share none.
    const isWanted = (record: OrderRecord) =>
      isToShip(record) && !(filter.isNew && isHandedOver(record));
    for (const record of await handOver(page, 'exported', isWanted)) {
      for (const line of linesToPack(record)) {
        yield Object.values(columns).map((cellOf) => cellOf(record, line));
      }
    }
    last = page.at(-1);
    await giveWay();
  } while (last);
}
