import { listAlertsOfMail, type Alert } from '@/db/alerts';
import { listBuyerRequests } from '@/db/buyer-requests';
import { findOrder, type Order } from '@/db/orders';
import type { AlertKind } from '@/db/schema/shapes/kinds';
import type { Units } from '@/db/schema/shapes/order';
import { addressLines } from '@/lib/address-layout';
import type { Jobs } from '@/lib/jobs/queue';
import type { Letter } from '@/lib/mail/letter';
import { sendMail } from '@/lib/mail/send';
import { lineName } from '@/lib/orders/bill-rows';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';

// The merchant's mails are in English, like the back office, and carry no key to anything.

const MOST_LISTED = 100;

const plurals: Record<AlertKind, string> = {
  order: 'new orders',
  hold: 'orders on hold',
  dispute: 'disputes',
  return: 'requests to return goods',
  cancellation: 'requests to cancel',
  expiry: 'authorizations about to expire',
  'dead-job': 'dead jobs',
  problem: 'problems with orders',
};

export async function mailMerchant({ mailKey }: Jobs['merchant-mail']): Promise<void> {
  const rows = await listAlertsOfMail(mailKey);
  const [first] = rows;
  if (!first) return;
  const letter = rows.length === 1 ? await single(first.alert) : digest(first.alert.kind, rows);
  const subject = settings().environment === 'live' ? letter.subject : `[Test] ${letter.subject}`;
  const recipient = store.merchantMail?.to ?? store.email;
  await sendMail(mailKey, recipient, { ...letter, subject, language: 'en' });
}

async function single(alert: Alert): Promise<Letter> {
  const { orderId, title, text } = alert;
  const order = orderId ? await findOrder(orderId) : undefined;
  const letter = { subject: title, heading: title, paragraphs: text ? [text] : [] };
  if (!order) return { ...letter, action: open('the dashboard', '/admin') };

  const { number, name } = order;
  return {
    ...letter,
    ...(await detailsOf(alert, order)),
    subject: `${title} (${number})`,
    paragraphs: [
      name ? `Order ${number}, from ${name}.` : `Order ${number}.`,
      ...letter.paragraphs,
    ],
    action: open('the order', `/admin/orders/${number}`),
  };
}

/** What is to be packed, or what the buyer has asked for. */
async function detailsOf({ kind, at }: Alert, { id, bill, shippingAddress }: Order) {
  const rows = (units: Units[]) =>
    units.map(({ sku, quantity }) => {
      const line = bill.lines.find((one) => one.sku === sku);
      return { label: line ? lineName(line) : sku, value: `×\u00a0${quantity}` };
    });

  if (kind === 'order') {
    const lines = shippingAddress && addressLines(shippingAddress, 'en');
    const notes = lines && bill.delivery ? [{ title: bill.delivery.name, lines }] : [];
    return { table: rows(bill.lines), notes };
  }
  const requests = await listBuyerRequests({ orderId: id });
  const { units = [], reason } =
    requests.findLast((one) => one.kind === kind && one.createdAt <= at) ?? {};
  return {
    table: rows(units),
    notes: reason ? [{ title: 'Reason', lines: reason.split('\n') }] : [],
  };
}

function digest(kind: AlertKind, rows: { alert: Alert; orderNumber: string | null }[]): Letter {
  const subject = `${rows.length} more ${plurals[kind]}`;
  const rest = rows.length > MOST_LISTED ? [`These are the first ${MOST_LISTED}.`] : [];
  return {
    subject,
    heading: subject,
    paragraphs: ['They came too fast for a mail each.', ...rest],
    table: rows.slice(0, MOST_LISTED).map(({ alert, orderNumber }) => ({
      label: orderNumber ?? alert.title,
      value: orderNumber ? alert.title : alert.text,
    })),
    action: open('the dashboard', '/admin'),
  };
}

function open(what: string, path: string): Letter['action'] {
  return { label: `Open ${what}`, url: settings().appUrl + path };
}
