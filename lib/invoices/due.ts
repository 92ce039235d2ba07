import type { EntryRow } from '@/db/books';
import type { Invoice } from '@/db/invoices';
import { total } from '@/lib/books/shares';

// Which documents an order's books call for. A chargeback is the bank's doing and gets none, and
// unassigned money gets its own once later entries say what it was for.

export interface Due {
  kind: Invoice['kind'];
  entries: [EntryRow, ...EntryRow[]];
}

type Issued = Pick<Invoice, 'kind' | 'number' | 'entryIds'>;

const isSale = ({ kind }: EntryRow) => kind === 'sale' || kind === 'extra';
const isCredit = ({ kind }: EntryRow) => kind === 'refund' || kind === 'goodwill';

/** For the entries that are on no document yet: an invoice a day, and a credit note a refund. */
export function documentsDue(entries: EntryRow[], issued: Issued[]): Due[] {
  const covered = new Set(issued.flatMap(({ entryIds }) => entryIds));
  const open = entries.filter(({ id }) => !covered.has(id));
  const sales = groupBy(open.filter(isSale), ({ day }) => day);
  // A credit note needs an invoice to name.
  const credits = entries.some(isSale) ? open.filter(isCredit) : [];

  const refunds = groupBy(credits, (entry) => causeOf(entry, entries));
  return [
    ...sales.map((some): Due => ({ kind: 'invoice', entries: some })),
    ...refunds.map((some): Due => ({ kind: 'credit-note', entries: some })),
  ];
}

/**
 * A refund can make the books spread earlier goodwill anew, which moves no money but may move tax.
 * That goes on the credit note of the refund that caused it.
 */
function causeOf(entry: EntryRow, entries: EntryRow[]): string {
  const lastRefund = entries.findLast(({ id, kind }) => id <= entry.id && kind === 'refund');
  const cause = lastRefund && isSpreadAnew(entry, entries) ? lastRefund : entry;
  return cause.refundId ? `refund ${cause.refundId}` : `free ${cause.instructionId}`;
}

/** Whether this goodwill was booked before, and another refund has come since. */
export function isSpreadAnew({ id, kind, refundId }: EntryRow, entries: EntryRow[]): boolean {
  const first = entries.find((one) => one.kind === 'goodwill' && one.refundId === refundId);
  if (kind !== 'goodwill' || !first) return false;
  return entries.some((one) => one.kind === 'refund' && first.id < one.id && one.id < id);
}

/** The numbers of the invoices that have what these entries give back. */
export function invoicesCorrected(credit: EntryRow[], entries: EntryRow[], issued: Issued[]) {
  const invoices = issued.filter(({ kind }) => kind === 'invoice');
  const named = credit.flatMap((entry) => {
    const onPart = entries.filter(({ id, part }) => part === entry.part && id < entry.id);
    const sales = onPart.filter(isSale);
    // Units come back from a line's first one up. Other money is on all that were sold.
    const first = 0 - total(onPart.filter(isCredit)).quantity;
    const ofUnits = sales.filter(({ quantity }, index) => {
      const start = total(sales.slice(0, index)).quantity;
      return Math.max(start, first) < Math.min(start + quantity, first - entry.quantity);
    });
    return (ofUnits.length > 0 ? ofUnits : sales).map(({ id }) => id);
  });
  const corrected = invoices.filter(({ entryIds }) => entryIds.some((id) => named.includes(id)));
  return (corrected.length > 0 ? corrected : invoices).map(({ number }) => number);
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const groups = new Map<unknown, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
