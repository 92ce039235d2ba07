import { listEntries } from '@/db/books';
import { attempt } from '@/db/connection';
import {
  findInvoiceMark,
  insertInvoice,
  listInvoicesOfOrder,
  takeNumber,
  type Invoice,
} from '@/db/invoices';
import { lockOrder } from '@/db/orders';
import type { Seller } from '@/db/schema/shapes/invoice';
import type { Entry } from '@/lib/books/order-books';
import { dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { regions, type Region } from '@/lib/regions';
import { fail, type Result } from '@/lib/result';
import { store } from '@/store.config';
import { contentOf, type Sale } from './content';
import { documentsDue, invoicesCorrected } from './due';

/**
 * Issues what an order's new entries call for, in their transaction. An order is invoiced from its
 * first sale on, or else only once the merchant asks: they may have written its invoice elsewhere.
 */
export async function invoiceNewEntries(sale: Sale, earlier: Entry[]): Promise<void> {
  const hasSoldBefore = earlier.some(({ kind }) => kind === 'sale');
  const issued = await listInvoicesOfOrder(sale.order.id);
  const isOfFirstRelease = !sale.order.bill.parts;
  if (issued.length === 0 && (hasSoldBefore || isOfFirstRelease)) return;

  const seller = sellerIn(sale.payment.permission.region) ?? issued.at(-1)?.content.seller;
  if (seller) await issueDue(sale, seller, issued);
}

/** Issues all that is missing, dated today, and gives all of the order's documents. */
export function invoiceOnRequest(sale: Sale): Promise<Result<{ invoices: Invoice[] }>> {
  return attempt(async () => {
    await lockOrder(sale.order.id);
    const invoices = await listInvoicesOfOrder(sale.order.id);
    if (invoices.length > 0) return { ok: true, invoices };

    const { region } = sale.payment.permission;
    const seller = sellerIn(region);
    if (!seller) return fail('conflict', 'no-seller', noSeller(region));
    await issueDue(sale, seller, invoices);
    if (invoices.length > 0) return { ok: true, invoices };
    return fail('conflict', 'nothing-to-invoice', 'Nothing of this order has been paid for yet.');
  });
}

export function noSeller(region: Region): string {
  return `No invoices are issued, as store.config.ts has no regions.${region}.seller.`;
}

export function sellerIn(region: Region): Seller | null {
  const seller = store.regions[region]?.seller;
  if (!seller) return null;
  const { name, address, taxNumber = null, register = null } = seller;
  return { name, address, taxNumber, register, email: store.email };
}

/** Appends to `issued`. */
async function issueDue(sale: Sale, seller: Seller, issued: Invoice[]): Promise<void> {
  const { environment, currency, region } = sale.payment.permission;
  const entries = await listEntries(sale.order.id);

  for (const due of documentsDue(entries, issued)) {
    const corrects = due.kind === 'invoice' ? [] : invoicesCorrected(due.entries, entries, issued);
    const content = contentOf(sale, due, { seller, corrects, entries });
    const number = await nextNumber(due.kind, environment === 'live');
    // Read once the series is locked, so that dates run as numbers do.
    const issuedOn = dayOf(now(), regions[region].timeZone);
    const entryIds = due.entries.map(({ id }) => id);
    const about = { kind: due.kind, orderId: sale.order.id, environment, currency, entryIds };
    issued.push(...(await insertInvoice({ ...about, number, issuedOn, content })));
  }
}

/** `INV-000042` or `CN-000007`, with `TEST-` for test money, and after a restore with its mark. */
async function nextNumber(kind: Invoice['kind'], isLive: boolean): Promise<string> {
  const mark = await findInvoiceMark();
  const join = (...parts: (string | false | null)[]) => parts.filter(Boolean).join('-');
  const count = await takeNumber(join(isLive ? 'live' : 'test', mark), kind);
  const letters = kind === 'invoice' ? 'INV' : 'CN';
  return join(!isLive && 'TEST', letters, mark, String(count).padStart(6, '0'));
}
