import { updateBuyerRequest, type BuyerRequest } from '@/db/buyer-requests';
import type { Instruction } from '@/db/orders';
import type { Units } from '@/db/schema/shapes/order';
import { quantityIn } from '@/lib/books/balances';
import { unexplainedRefunds } from '@/lib/books/refunds';
import { isDisputed } from '@/lib/payments/disputes';
import { fail, type Failure } from '@/lib/result';
import type { Edit } from '../change';
import { checkUnits, money, once } from '../checks';
import type { OrderRecord } from '../order-record';
import { instruct } from '../progress';
import { restockableUnits, workOutRefund } from '../refund-request';
import { onReturn, outOfTurn } from './answers';
import { announce } from './requests';
import { unitsToRefund, unitsToRestock } from './units-owed';

export interface Receipt {
  /** What came back, if that is less than the buyer announced. */
  lines?: Units[];
  restock?: boolean;
  /** Yes unless it says otherwise, but it has to say where `doubtAboutRefund` has a doubt. */
  refund?: boolean;
  delivery?: boolean;
  giftWrap?: boolean;
}

/** Takes the goods in and refunds them. After a declined refund, it sends that again. */
export function receiveReturn(id: string, key: string, receipt: Receipt): Edit {
  return onReturn(id, async (record, request) => {
    if (request.state === 'requested' || request.state === 'declined') return outOfTurn(request);

    return once('answer-buyer', key, { id, ...receipt }, async (_, identity) => {
      const isNew = request.state === 'approved';
      const isRetry =
        request.state === 'refund-due' || (request.state === 'received' && receipt.refund);
      if (!isNew && !isRetry) return;
      const failure =
        (isNew ? await takeIn(record, request, receipt.lines) : undefined) ??
        (await payBack(record, request, receipt, identity));
      if (!failure && isNew && receipt.restock) await restock(record, request);
      return failure;
    })(record);
  });
}

/** Money that has gone back already, and that the books cannot tie to any goods. */
export function doubtAboutRefund(record: OrderRecord): string | null {
  if (isDisputed(record.payment))
    return 'The order has a chargeback, which may be for these goods.';
  const amount = unexplainedRefunds(record);
  if (amount === 0) return null;
  return `${money(record, amount)} was refunded by amount alone, which may have been for these goods.`;
}

/** What a receipt of the whole return would refund, or null if the merchant has more to decide. */
export function plainRefund(record: OrderRecord, request: BuyerRequest): number | null {
  const lines = request.state === 'approved' ? unitsToRefund(record, request) : [];
  if (lines.length === 0 || doubtAboutRefund(record)) return null;
  const worked = workOutRefund(record, { lines });
  return worked.ok ? worked.amount : null;
}

async function takeIn(record: OrderRecord, request: BuyerRequest, units = request.units) {
  if (units.length === 0) return fail('invalid', 'no-lines', 'Pick something that came back.');
  const wrong = checkUnits(units, request.units, 'in this return');
  if (wrong) return wrong;
  await updateBuyerRequest(request, { units });
  await announce(record, request, 'return-received');
}

async function payBack(
  record: OrderRecord,
  request: BuyerRequest,
  { refund, delivery, giftWrap }: Receipt,
  identity: Pick<Instruction, 'key' | 'request'>,
): Promise<Failure | void> {
  // From `refunding` on, `settleRequests` keeps the state in step with the ledger.
  await updateBuyerRequest(request, { state: refund === false ? 'received' : 'refunding' });
  const lines = unitsToRefund(record, request);
  if (refund === false || (lines.length === 0 && !delivery && !giftWrap)) return;

  const doubt = refund === undefined && doubtAboutRefund(record);
  if (doubt) return fail('conflict', 'refund-in-doubt', `${doubt} Say whether to refund them.`);
  const worked = workOutRefund(record, { lines, delivery, giftWrap });
  if (!worked.ok) return worked;
  const { amount, shares } = worked;
  await instructFor(record, request, { ...identity, amount, shares, units: [] });
}

// Apart from the refund, since the goods are on the shelf whatever Amazon answers to that.
async function restock(record: OrderRecord, request: BuyerRequest): Promise<void> {
  const away = restockableUnits(record).map((one) => ({
    ...one,
    quantity: one.quantity - one.shelved,
  }));
  const units = unitsToRestock(record, request).flatMap(({ sku, quantity: due }) => {
    const quantity = Math.min(due, quantityIn([{ units: away }], sku));
    return quantity > 0 ? { sku, quantity } : [];
  });
  if (units.length === 0) return;
  const key = `restock of return ${request.id}`;
  await instructFor(record, request, { key, request: '', amount: 0, shares: [], units });
}

async function instructFor(
  record: OrderRecord,
  request: BuyerRequest,
  refund: Pick<Instruction, 'key' | 'request' | 'amount' | 'shares' | 'units'>,
): Promise<void> {
  const { id } = await instruct(record, { ...refund, kind: 'refund' });
  await updateBuyerRequest(request, { instructionIds: [...request.instructionIds, id] });
}
