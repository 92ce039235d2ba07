import { insertBuyerRequest, type BuyerRequest } from '@/db/buyer-requests';
import type { Order } from '@/db/orders';
import type { BillLine } from '@/db/schema/shapes/bill';
import { quantityIn } from '@/lib/books/balances';
import { now } from '@/lib/clock';
import { translator, type Messages } from '@/lib/i18n';
import { fail, type Failure } from '@/lib/result';
import type { OrderRecord } from '../order-record';
import { mail, note } from '../timeline';

// What requests to cancel and to return have in common.

/** For a buyer's reason, and for the merchant's answer. */
export const LONGEST_TEXT = 1000;

export type Refusal = keyof Messages['requests']['refusals'];

/** An order has one at most. */
export function cancellationOf(record: OrderRecord): BuyerRequest | undefined {
  return record.buyerRequests.find(({ kind }) => kind === 'cancellation');
}

export function returnsOf(record: OrderRecord): BuyerRequest[] {
  return record.buyerRequests.filter(({ kind }) => kind === 'return');
}

/** The bill's lines that a return names, each with its quantity. */
export function linesIn({ bill }: Order, request: BuyerRequest): BillLine[] {
  return bill.lines
    .map((line) => ({ ...line, quantity: quantityIn([request], line.sku) }))
    .filter(({ quantity }) => quantity > 0);
}

export async function addRequest(
  record: OrderRecord,
  asked: Pick<BuyerRequest, 'kind' | 'key' | 'units' | 'reason'>,
): Promise<BuyerRequest> {
  const request = await insertBuyerRequest({
    ...asked,
    orderId: record.order.id,
    state: 'requested',
    answer: '',
    instructionsBefore: record.instructions.length,
    instructionIds: [],
    createdAt: now(),
  });
  record.buyerRequests.push(request);
  return request;
}

/** Puts a step on the timeline and mails it to the buyer. A new request is the merchant's turn. */
export async function announce(
  record: OrderRecord,
  { id }: BuyerRequest,
  step: keyof Messages['requests']['mails'],
): Promise<void> {
  note(record, step, { needsAttention: step.endsWith('-requested') });
  await mail(record, step, id);
}

export function refuse(reason: Refusal): Failure {
  return fail('conflict', reason, translator('requests.refusals')(reason));
}
