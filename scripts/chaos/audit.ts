import { db } from '@/db/connection';
import { eachOrder } from '@/db/order-lists';
import { variants } from '@/db/schema/catalog';
import { jobs } from '@/db/schema/work';
import { refundRequests, shipments } from '@/lib/books/account';
import { fromDecimal, sum } from '@/lib/money';
import { fileOf, type OrderFile } from '@/lib/orders/order-file';
import { isActive, isCalledOff } from '@/lib/orders/states';
import { chargesIn, refundsIn, totalsOf, unresolvedCall } from '@/lib/payments/payment';
import type { LedgerEntry } from '../clients/sandbox-control';
import type { World } from './world';

type Amounts = Record<'authorized' | 'captured' | 'refunded', number>;

export async function readStock(): Promise<Map<string, number>> {
  return new Map((await db().select().from(variants)).map(({ sku, stock }) => [sku, stock ?? 0]));
}

/** Compares the shop's books with Amazon's. Every list must be empty. */
export async function audit({ amazon, asked }: World, stockBefore: Map<string, number>) {
  const files = await allOrders();
  const ledger = await amazon.ledger();
  const entries = groupBy(ledger, (entry) => entry.sellerOrderId);
  const atAmazon = ({ order }: OrderFile) => amountsOf(entries.get(order.number) ?? [], order.bill);
  const where = (isWrong: (file: OrderFile, amazon: Amounts) => boolean) =>
    files.filter((file) => isWrong(file, atAmazon(file))).map(({ order }) => order.number);

  const standing = files.filter(({ order }) => order.stage.acceptedAt);
  const ordersOfCart = groupBy(standing, ({ order }) => order.cartId ?? order.id);
  const ordersOfPermission = groupBy(files, ({ order }) => order.permissionId);
  const numbers = new Set<string | null>(files.map(({ order }) => order.number));
  const queued = await db().select().from(jobs);
  const mails = groupBy(
    queued.filter(({ kind }) => kind === 'order-mail'),
    ({ key }) => key?.split(':').slice(1, 3).join(),
  );
  const mailCount = ({ order }: OrderFile, kind: string) =>
    mails.get(`${order.id},${kind}`)?.length ?? 0;

  const findings = {
    'Charged twice': where(
      (file, { captured }) =>
        captured > amountDue(file) || (ordersOfCart.get(file.order.cartId ?? '')?.length ?? 0) > 1,
    ),
    'Renewed twice': where(({ order }) => {
      const periods = ordersOfPermission.get(order.id)?.length ?? 0;
      return periods > 1 + (asked.renewals.get(order.number) ?? 0);
    }),
    'Refunded twice': where((file, { refunded }) => {
      const unasked =
        isCalledOff(file.order) || file.order.stage.status === 'closed'
          ? amountDue(file) - amountShipped(file)
          : 0;
      return refunded > (asked.refunds.get(file.order.number) ?? 0) + unasked;
    }),
    'Money without an order': [
      ...ledger
        .filter((entry) => Number(entry.authorized) > 0 && !numbers.has(entry.sellerOrderId))
        .map((entry) => entry.permissionId),
      ...where(({ order }, { captured, refunded }) => isCalledOff(order) && captured > refunded),
    ],
    'Order lost, or shipped unpaid': where(
      (file, { captured }) =>
        captured < amountShipped(file) ||
        (file.order.stage.status === 'abandoned' && asked.orders.has(file.order.number)),
    ).concat([...asked.orders].filter((number) => !numbers.has(number))),
    'Books unlike Amazon’s': where(({ payment }, amounts) => {
      const { captured, refunded } = totalsOf(payment);
      return captured !== amounts.captured || refunded !== amounts.refunded;
    }),
    'Oversold or miscounted': [...(await readStock())]
      .filter(
        ([sku, stock]) =>
          stock < 0 || stock + sum(files, (file) => unitsSold(file, sku)) !== stockBefore.get(sku),
      )
      .map(([sku]) => sku),
    'Left unsettled': [
      ...where(isUnsettled),
      ...queued
        .filter(({ state, attempts }) => state !== 'done' && attempts > 0)
        .map(({ kind, id }) => `${kind} ${id}`),
    ],
    'Mail queued twice': where(
      (file) =>
        mailCount(file, 'confirmation') > 1 ||
        mailCount(file, 'cancellation') > 1 ||
        mailCount(file, 'shipment') > shipments(file, 'done').length ||
        mailCount(file, 'refund') > refundsIn(file.payment, 'completed').length,
    ),
  };
  return { files, findings };
}

async function allOrders(): Promise<OrderFile[]> {
  const files = [];
  for (const filter of [{}, { statuses: ['abandoned' as const] }]) {
    for await (const order of eachOrder(filter)) files.push(await fileOf(order));
  }
  return files;
}

/** The most that may have been captured. */
function amountDue(file: OrderFile): number {
  return file.order.intent === 'capture' ? file.order.bill.total : amountShipped(file);
}

function isUnsettled(file: OrderFile): boolean {
  const { order, payment } = file;
  const isOpenAtAmazon =
    chargesIn(payment, 'authorized').length > 0 ||
    (payment.permission.kind === 'one-time' &&
      ['open', 'suspended'].includes(payment.permission.state));
  return (
    order.stage.status === 'pending' ||
    unresolvedCall(payment) !== undefined ||
    [...shipments(file, 'waiting'), ...refundRequests(file, 'waiting')].length > 0 ||
    [...chargesIn(payment, 'pending', 'capturing', 'unknown'), ...refundsIn(payment, 'pending')]
      .length > 0 ||
    (!isActive(order) && isOpenAtAmazon)
  );
}

function unitsSold(file: OrderFile, sku: string): number {
  const units = isActive(file.order)
    ? file.order.bill.lines
    : shipments(file, 'done').flatMap((parcel) => parcel.units);
  return sum(units, (unit) => (unit.sku === sku ? unit.quantity : 0));
}

function amountsOf(entries: LedgerEntry[], { currency }: OrderFile['order']['bill']): Amounts {
  const total = (name: keyof Amounts) =>
    sum(entries, (entry) => fromDecimal(entry[name], currency));
  return {
    authorized: total('authorized'),
    captured: total('captured'),
    refunded: total('refunded'),
  };
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

function amountShipped(file: OrderFile): number {
  return sum(shipments(file, 'done'), ({ amount }) => amount);
}
