import { findCustomer } from '@/db/customers';
import type { Order } from '@/db/orders';
import type { BillLine } from '@/db/schema/shapes/bill';
import { addressLines } from '@/lib/address-layout';
import { refundsOf } from '@/lib/books/refunded';
import { localization, translator } from '@/lib/i18n';
import type { Jobs, OrderMail } from '@/lib/jobs/queue';
import { log } from '@/lib/log';
import type { Letter } from '@/lib/mail/letter';
import { sendMail } from '@/lib/mail/send';
import { formatMoney } from '@/lib/money';
import { billJson } from '@/lib/pricing/bill';
import { settings } from '@/lib/settings';
import { lineName, totalRows } from './bill-rows';
import { letterAbout } from './buyer/letters';
import { downloadsOf } from './downloads';
import { loadRecord, unshippedLines, type OrderRecord } from './order-record';
import { orderPath } from './links';
import { parcelsOf } from './parcels';
import { refundRows } from './refund-rows';
import { problemOf } from './states';
import { mailKey } from './timeline';

/** Each gives null if, by the time that the job runs, there is nothing left to say. */
const letters: Record<OrderMail, (record: OrderRecord, about?: number) => Letter | null> = {
  confirmation,
  shipment,
  tracking: (record, shipmentId) => shipment(record, shipmentId, 'tracking'),
  'payment-trouble': paymentTrouble,
  cancellation,
  refund,
  'cancellation-requested': letterAbout('cancellation-requested'),
  'cancellation-declined': letterAbout('cancellation-declined'),
  'return-requested': letterAbout('return-requested'),
  'return-approved': letterAbout('return-approved'),
  'return-declined': letterAbout('return-declined'),
  'return-received': letterAbout('return-received'),
};

export async function mailAboutOrder(job: Jobs['order-mail']): Promise<void> {
  const { orderId, mail, about } = job;
  const record = await loadRecord(orderId);
  const { customerId, number } = record.order;
  // An order that is cancelled in mid-checkout never took over the address, and can still be refunded.
  const email = record.order.email ?? record.payment.permission.buyer?.email;
  const recipient = email ?? (customerId && (await findCustomer(customerId))?.email);
  if (!recipient) return log.warn({ orderNumber: number, mail }, 'The buyer has no e-mail address');

  const letter = letters[mail](record, about);
  if (letter) await sendMail(mailKey(job), recipient, letter);
}

function confirmation(record: OrderRecord): Letter {
  const { order } = record;
  const { number, bill } = order;
  const { locale, messages } = localization();
  const t = translator('mail.confirmation');

  const paragraphs = [t('text', { number })];
  if (bill.delivery) paragraphs.push(translator('order')('explanations.confirmed'));
  if (downloadsOf(record).length > 0) paragraphs.push(t('downloads'));
  const lines = bill.lines.map((line) => ({
    label: `${line.quantity} × ${lineName(line)}`,
    value: formatMoney(line.unitPrice * line.quantity, bill.currency, locale),
  }));

  return {
    subject: t('subject', { number }),
    heading: translator('order')('thanks'),
    paragraphs,
    table: [...lines, ...totalRows(billJson(bill), messages.bill, locale)],
    notes: addressNote(order),
    action: viewOrder(order),
  };
}

function shipment(
  record: OrderRecord,
  shipmentId?: number,
  news: 'shipment' | 'tracking' = 'shipment',
): Letter | null {
  const { order } = record;
  const parcel = parcelsOf(record).find(({ id }) => id === shipmentId);
  if (!parcel || (news === 'tracking' && !parcel.trackingNumber)) return null;
  const t = translator(`mail.${news}`);

  const { carrier, trackingNumber, trackingUrl: url } = parcel;
  const link = url ? { label: translator('order')('track'), url } : undefined;
  const title = translator('order')('tracking');
  const tracking = trackingNumber
    ? [{ title, lines: [`${carrier ?? ''} ${trackingNumber}`.trim()], link }]
    : [];
  return {
    subject: t('subject', { number: order.number }),
    heading: t('heading'),
    paragraphs: [t('text', { number: order.number })],
    table: quantities(parcel.lines),
    notes: [...tracking, ...addressNote(order)],
    action: viewOrder(order),
  };
}

function paymentTrouble({ order }: OrderRecord): Letter | null {
  if (order.wait?.for !== 'card') return null;
  const t = translator('mail.trouble');
  const { locale, timeZone, appUrl } = settings();

  const paragraphs = [...cause(order), translator('order')('explanations.declined')];
  const deadline = order.wait.deadline.toLocaleDateString(locale, { dateStyle: 'long', timeZone });
  paragraphs.push(t('deadline', { deadline }));
  return {
    subject: t('subject', { number: order.number }),
    heading: t('heading'),
    paragraphs,
    action: {
      label: translator('order')('chooseCard'),
      url: appUrl + orderPath(order, '/payment'),
    },
  };
}

function cancellation(record: OrderRecord): Letter {
  const { order } = record;
  const status = order.stage.status === 'closed' ? 'closed' : 'canceled';
  const subject = translator('mail.cancellation')(status === 'closed' ? 'restSubject' : 'subject', {
    number: order.number,
  });
  return {
    subject,
    heading: subject,
    paragraphs: [...cause(order), translator('order')(`explanations.${status}`)],
    table: quantities(unshippedLines(record)),
    action: viewOrder(order),
  };
}

function refund(record: OrderRecord, refundId?: number): Letter | null {
  const { order, payment } = record;
  const { locale, messages } = localization();
  const { entries = [] } = refundsOf(record).find(({ id }) => id === refundId) ?? {};
  const paidBack = payment.refunds.find(({ id }) => id === refundId);
  if (!paidBack || paidBack.forced) return null;
  const t = translator('mail.refund');
  const amount = formatMoney(paidBack.amount, order.bill.currency, locale);
  return {
    subject: t('subject', { amount, number: order.number }),
    heading: translator('order')('events.refunded', { amount }),
    paragraphs: [t('text')],
    table: refundRows(order.bill, entries, messages.bill, locale),
    action: viewOrder(order),
  };
}

function cause(order: Order): string[] {
  const problem = problemOf(order);
  return problem ? [translator('paymentProblems.cause')(problem)] : [];
}

function quantities(lines: BillLine[]): Letter['table'] {
  return lines.map((line) => ({ label: lineName(line), value: `× ${line.quantity}` }));
}

function addressNote({ shippingAddress }: Order) {
  if (!shippingAddress) return [];
  const lines = addressLines(shippingAddress, settings().locale);
  return [{ title: translator('order')('address'), lines }];
}

function viewOrder(order: Order): Letter['action'] {
  return { label: translator('mail')('viewOrder'), url: settings().appUrl + orderPath(order) };
}
