import { and, asc, count, desc, eq, isNotNull, sql } from 'drizzle-orm';
import { inPeriod, type BooksPeriod } from './books';
import { db } from './connection';
import { preparedRead, preparedWrite } from './prepared';
import { BATCH_SIZE, lookupText, only } from './rows';
import { invoices, invoiceSeries } from './schema/invoices';
import { restores } from './schema/restores';

export type Invoice = typeof invoices.$inferSelect;

export const insertInvoice = preparedWrite((tx, invoice: Omit<Invoice, 'id'>) =>
  tx.insert(invoices).values(invoice).returning(),
);

const countUp = preparedWrite((tx, first: typeof invoiceSeries.$inferInsert) =>
  tx
    .insert(invoiceSeries)
    .values(first)
    .onConflictDoUpdate({
      target: invoiceSeries.name,
      set: {
        invoices: sql`${invoiceSeries.invoices} + excluded.invoices`,
        creditNotes: sql`${invoiceSeries.creditNotes} + excluded.credit_notes`,
      },
    })
    .returning(),
);

/** Locks the series until the transaction ends, and a rollback gives the number back. */
export async function takeNumber(series: string, kind: Invoice['kind']): Promise<number> {
  const counter = kind === 'invoice' ? 'invoices' : 'creditNotes';
  return only(await countUp({ name: series, invoices: 0, creditNotes: 0, [counter]: 1 }))[counter];
}

const lastMarkedRestore = preparedRead((database) =>
  database
    .select()
    .from(restores)
    .where(isNotNull(restores.invoiceMark))
    .orderBy(desc(restores.id))
    .limit(1),
);

/** Null in a database that was never restored. */
export async function findInvoiceMark(): Promise<string | null> {
  return (await lastMarkedRestore({}))[0]?.invoiceMark ?? null;
}

const invoicesOfOrder = preparedRead((database, { orderId }: { orderId: string }) =>
  database.select().from(invoices).where(eq(invoices.orderId, orderId)).orderBy(asc(invoices.id)),
);

/** Oldest first. */
export function listInvoicesOfOrder(orderId: string): Promise<Invoice[]> {
  return invoicesOfOrder({ orderId });
}

export async function findInvoice(number: string): Promise<Invoice | undefined> {
  const isIt = eq(invoices.number, lookupText(number));
  return (await db().select().from(invoices).where(isIt))[0];
}

export async function countInvoices(period: BooksPeriod): Promise<number> {
  return only(await db().select({ total: count() }).from(invoices).where(within(period))).total;
}

/** Newest first. */
export async function listInvoices(period: BooksPeriod, limit: number, offset: number) {
  return db()
    .select()
    .from(invoices)
    .where(within(period))
    .orderBy(desc(invoices.issuedOn), desc(invoices.id))
    .limit(limit)
    .offset(offset);
}

/** Oldest first, read a few hundred at a time. */
export async function* eachInvoice(period: BooksPeriod): AsyncGenerator<Invoice> {
  let last: Invoice | undefined;
  do {
    const later =
      last && sql`(${invoices.issuedOn}, ${invoices.id}) > (${last.issuedOn}, ${last.id})`;
    const page: Invoice[] = await db()
      .select()
      .from(invoices)
      .where(and(within({ ...period, from: last ? undefined : period.from }), later))
      .orderBy(asc(invoices.issuedOn), asc(invoices.id))
      .limit(BATCH_SIZE);
    yield* page;
    last = page.at(-1);
  } while (last);
}

function within(period: BooksPeriod) {
  const { environment, currency, issuedOn: day } = invoices;
  return inPeriod({ environment, currency, day }, period);
}
