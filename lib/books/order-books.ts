import type { EntryRow } from '@/db/books';
import type { Instruction, Order } from '@/db/orders';
import type { Sum } from '@/db/schema/shapes/bill';
import type { Payment } from '@/lib/payments/payment';
import { total } from './shares';

/** An entry as the books work with it. Its day, and what the bill says, are added on saving. */
export type Entry = Pick<EntryRow, 'kind' | 'part'> & Sum & Cause;
export type Cause = Partial<Pick<EntryRow, 'instructionId' | 'refundId' | 'disputeId'>>;

/** As much of a shipment or a refund request as the books need. */
export type Request = Pick<
  Instruction,
  'id' | 'kind' | 'state' | 'amount' | 'extra' | 'units' | 'shares'
>;

/** All that one order's books follow from. Everything in this folder is a pure function of it. */
export interface OrderBooks {
  order: Order;
  payment: Payment;
  instructions: Request[];
  entries: Entry[];
}

export const shipments = ofKind('shipment');
export const refundRequests = ofKind('refund');

function ofKind(kind: Request['kind']) {
  return <Some extends Request>(books: { instructions: Some[] }, ...states: Request['state'][]) =>
    books.instructions.filter((one) => one.kind === kind && states.includes(one.state));
}

/** The sum of the entries that match. */
export function booked(
  { entries }: OrderBooks,
  matches: (entry: Entry) => boolean = () => true,
): Sum {
  return total(entries.filter(matches));
}
