import type { BuyerRequest } from '@/db/buyer-requests';
import type { Instruction } from '@/db/orders';
import type { Units } from '@/db/schema/shapes/order';
import {
  amountOf,
  balancesOf,
  quantityIn,
  sharesCovered,
  type Counting,
} from '@/lib/books/balances';
import { sum } from '@/lib/money';
import type { OrderRecord } from '../order-record';
import { returnsOf } from './requests';

// The merchant can refund or restock a line while its return is open, and one mug looks like the
// next. So whatever was done to a line since a return was asked for counts as done for that return.

export function unitsToRefund(
  record: OrderRecord,
  request: BuyerRequest,
  counting: Counting = 'promised',
): Units[] {
  return unitsLeft(record, request, (instruction, sku) => {
    const part = record.order.bill.lines.findIndex((line) => line.sku === sku);
    const shares = sharesCovered(instruction, amountOf(record, instruction, counting));
    return sum(shares, (share) => (share.part === part && !share.isUnsent ? share.quantity : 0));
  });
}

export function unitsToRestock(record: OrderRecord, request: BuyerRequest): Units[] {
  return unitsLeft(record, request, (instruction, sku) =>
    instruction.state === 'failed' ? 0 : quantityIn([instruction], sku),
  );
}

/** How many of a line's shipped units are neither refunded nor in a return. */
export function unclaimedUnits(record: OrderRecord, sku: string): number {
  const balance = balancesOf(record).find((line) => line.sku === sku);
  const claims = standingReturns(record).map((one) => ({ units: unitsToRefund(record, one) }));
  return balance ? balance.shipped - balance.returned.quantity - quantityIn(claims, sku) : 0;
}

type Count = (refund: Instruction, sku: string) => number;

function unitsLeft(record: OrderRecord, request: BuyerRequest, countIn: Count): Units[] {
  const refunds = record.instructions.filter(({ kind }) => kind === 'refund');
  const isOf = ({ instructionIds }: BuyerRequest, { id }: Instruction) =>
    instructionIds.includes(id);
  const others = refunds.filter((refund) => !returnsOf(record).some((one) => isOf(one, refund)));

  return request.units.flatMap(({ sku }) => {
    const returns = standingReturns(record).map((one) => {
      const done = sum(refunds, (refund) => (isOf(one, refund) ? countIn(refund, sku) : 0));
      return { ...one, left: Math.max(0, quantityIn([one], sku) - done) };
    });
    for (const refund of others) {
      let spare = countIn(refund, sku);
      for (const one of returns) {
        if (record.instructions.indexOf(refund) < one.instructionsBefore) continue;
        const taken = Math.min(spare, one.left);
        one.left -= taken;
        spare -= taken;
      }
    }
    const quantity = returns.find(({ id }) => id === request.id)?.left ?? 0;
    return quantity > 0 ? { sku, quantity } : [];
  });
}

function standingReturns(record: OrderRecord): BuyerRequest[] {
  return returnsOf(record).filter(({ state }) => state !== 'declined');
}
