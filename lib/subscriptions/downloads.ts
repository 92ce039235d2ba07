import { listOrdersOfCustomer } from '@/db/customer-orders';
import { findSubscription } from '@/db/subscriptions';
import { dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { downloadsOf, type Download } from '@/lib/orders/downloads';
import { recordOf, type OrderRecord } from '@/lib/orders/order-record';
import { listPaidPeriods } from './paid-time';

/** How far back the account page looks. An older download is still on its order's page. */
const RECENT_ORDERS = 500;

/** An order's downloads as of today: a members' file is open only while its time is paid for. */
export async function currentDownloadsOf(record: OrderRecord): Promise<Download[]> {
  const { bill, permissionId } = record.order;
  const isBought = (id: string) =>
    bill.lines.some(({ downloadId, kind }) => downloadId === id && kind !== 'subscription');

  return Promise.all(
    downloadsOf(record).map(async (download): Promise<Download> => {
      const { id, state } = download;
      const stands = state !== 'open' || isBought(id) || (await isPaidUp(permissionId, id));
      return stands ? download : { ...download, state: 'withdrawn' };
    }),
  );
}

/** All that a customer can download, each file once. */
export async function downloadsOfCustomer(customerId: string): Promise<Download[]> {
  const open = new Map<string, Download>();
  for (const order of await listOrdersOfCustomer(customerId, RECENT_ORDERS)) {
    if (!order.bill.lines.some(({ downloadId }) => downloadId && !open.has(downloadId))) continue;
    for (const download of await currentDownloadsOf(await recordOf(order))) {
      if (download.state === 'open') open.set(download.id, download);
    }
  }
  return [...open.values()];
}

/** Any period that is not over will do, so the link in the first mail lasts with the membership. */
async function isPaidUp(subscriptionId: string, downloadId: string): Promise<boolean> {
  const subscription = await findSubscription(subscriptionId);
  const today = dayOf(now());
  for (const { order, overOn } of subscription ? await listPaidPeriods(subscription) : []) {
    const downloads = overOn > today ? downloadsOf(await recordOf(order)) : [];
    if (downloads.some(({ id, state }) => id === downloadId && state === 'open')) return true;
  }
  return false;
}
