import type { RunRow } from '@/db/bulk';
import type { Units } from '@/db/schema/shapes/order';
import { shipments } from '@/lib/books/order-books';
import { quantityIn } from '@/lib/books/balances';
import { sum } from '@/lib/money';
import { money } from '@/lib/orders/checks';
import { unitsOf, unshippedLines, valueOf, type OrderRecord } from '@/lib/orders/order-record';
import { captureFor } from '@/lib/orders/rules';
import { carriedOut, fold, isOfLines, keyOfLines, nextTry } from '../keys';
import { amountIn, counted, findLine, newUnits } from './lines';
import { alreadyDone, obstacle, refused, refusedFor } from './ruling';
import type { Ready, Rows, Ruling } from './ruling';

export function judgeShipment(rows: Rows, record: OrderRecord, ahead: Ready[]): Ruling[] {
  const { lines } = record.order.bill;
  const [only, another] = lines.filter(({ ships }) => ships);
  // A quantity needs no SKU where the order has but one.
  const skuOf = (row: RunRow) => row.sku ?? (row.quantity && !another ? only?.sku : undefined);
  if (!rows.some(skuOf)) return [judgeWholeOrder(rows, record, ahead)];

  const lineOf = (row: RunRow) => findLine(lines, skuOf(row) ?? '');
  const stray = rows.find((row) => !lineOf(row));
  if (stray) {
    const message = stray.sku ? `The order has no ${stray.sku}.` : 'The row has no SKU.';
    return refusedFor(stray, rows, message);
  }

  const left = unshippedLines(record);
  const earlier = parcelsLike(rows[0], record);
  const { fresh, going, done } = newUnits(rows, earlier, (row) => {
    const sku = lineOf(row)?.sku ?? '';
    const wholeLine = quantityIn(earlier, sku) || quantityIn([{ units: left }], sku) || 1;
    return { sku, quantity: row.quantity ?? wholeLine };
  });
  if (!going) return [done];

  const stopped = obstacle(going, record, ahead, true);
  if (stopped) return [done, stopped];
  for (const { sku, quantity, rows: ofLine } of fresh) {
    const most = quantityIn([{ units: left }], sku) - quantityIn([{ units: unitsIn(ahead) }], sku);
    const message = `The order has ${most} of ${sku} left to ship.`;
    if (quantity > most) return [done, ...refusedFor(ofLine[0], going, message)];
  }
  return [done, parcelOf(going, unitsOf(fresh), record, ahead)];
}

/** All that these rulings ship. */
export function unitsIn(rulings: Ready[]): Units[] {
  return rulings.flatMap(({ request }) => (request?.kind === 'shipment' ? request.units : []));
}

function judgeWholeOrder(rows: Rows, record: OrderRecord, ahead: Ready[]): Ruling {
  const [row] = rows;
  // A label's row must not send the rest after a parcel that the warehouse has listed as short.
  const isListed =
    fold(row.trackingNumber) &&
    parcelsLike({ ...row, key: keyOfLines(row) }, record).some(isOfLines);
  const isDone = carriedOut(row.key, record).length > 0 || record.order.stage.status === 'shipped';
  if (isListed || isDone) return alreadyDone(rows);

  const left = unshippedLines(record);
  const stopped = obstacle(rows, record, ahead);
  if (stopped) return stopped;
  if (row.quantity && sum(rows, (one) => one.quantity ?? 0) !== sum(left, (one) => one.quantity)) {
    return refused(rows, `The order has ${counted(left)} left to ship. Add the SKU of what left.`);
  }
  return parcelOf(rows, unitsOf(left), record, ahead);
}

function parcelOf(rows: Rows, units: Units[], record: OrderRecord, ahead: Ready[]): Ruling {
  const before = unitsIn(ahead);
  const all = [...before, ...units];
  const amount = valueOf(record, all) - valueOf(record, before);
  const given = amountIn(rows);
  if (given !== null && given !== amount) {
    const what = rows[0].sku ? 'The parcel' : 'What is left to ship';
    return refused(rows, `${what} comes to ${money(record, amount)}, not ${money(record, given)}.`);
  }

  const due = captureFor(record, all) - (before.length > 0 ? captureFor(record, before) : 0);
  const charge = due > 0 ? `and charges ${money(record, due)}` : 'already paid';
  const [{ key, trackingNumber }] = rows;
  const carrier = rows.find((row) => row.carrier)?.carrier;
  const request = JSON.stringify({ action: 'ship', lines: units, carrier, trackingNumber });
  return {
    state: 'ready',
    rows,
    amount,
    message: `Ships ${counted(units)}, ${charge}.`,
    request: {
      ...{ kind: 'shipment', key: nextTry(key, record), request },
      ...{ units, amount, carrier, trackingNumber },
    },
  };
}

/** The order's parcels that are this row's: from a file, or by hand with its tracking number. */
function parcelsLike(row: RunRow, record: OrderRecord) {
  const own = carriedOut(row.key, record);
  const number = fold(row.trackingNumber);
  if (!number) return own;
  // The same file can come back once more, with the tracking numbers filled in.
  const untracked = fold(row.reference) && keyOfLines({ ...row, trackingNumber: null });
  const unnumbered = carriedOut(untracked, record).filter((one) => !one.trackingNumber);
  return shipments(record, 'waiting', 'done').filter(
    (one) => own.includes(one) || unnumbered.includes(one) || fold(one.trackingNumber) === number,
  );
}
