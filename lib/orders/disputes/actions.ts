import type { DisputeResponse } from '@/db/schema/shapes/payment';
import { fail } from '@/lib/result';
import type { Edit } from '../change';
import { once, refusal } from '../checks';
import type { OrderRecord } from '../order-record';
import { instruct } from '../progress';
import { takeReading } from '../react';

const noSuchDispute = fail('not-found', 'not-found', 'The order has no such dispute.');

/** Contests or accepts a dispute. Like a refund it is only recorded here, and the next step sends it. */
export function respond(key: string, response: DisputeResponse): Edit {
  return once('answer-dispute', key, response, async (record, identity) => {
    const reason = whyNoResponse(record, response.disputeId);
    if (reason === undefined) return noSuchDispute;
    if (reason) return fail('conflict', 'not-allowed', reason);
    await instruct(record, { ...identity, kind: 'response', response, amount: 0, units: [] });
  });
}

/** Null if the dispute can be answered now, and undefined if there is none. */
export function whyNoResponse(record: OrderRecord, amazonId: string): string | null | undefined {
  const dispute = findDispute(record, amazonId);
  if (!dispute) return undefined;
  if (dispute.state !== 'open') return `The dispute was ${dispute.state}.`;
  if (!dispute.isReadable)
    return 'Amazon takes the answer to this dispute in Seller Central alone.';
  if (dispute.turn !== 'merchant') return 'The dispute is under review.';
  const isOut = record.instructions.some(
    ({ response, state }) => response?.disputeId === amazonId && state === 'waiting',
  );
  return isOut ? 'An answer is on its way to Amazon.' : null;
}

/** For a chargeback whose end Amazon does not tell. `amount` is needed only if it told none. */
export function recordOutcome(amazonId: string, state: 'won' | 'lost', amount?: number): Edit {
  return async (record) => {
    const dispute = findDispute(record, amazonId);
    if (!dispute) return noSuchDispute;
    if (dispute.state === state) return;
    const refused = refusal('answer-dispute', record);
    if (refused) return refused;
    if (dispute.state !== 'open' || dispute.isReadable) {
      const why = dispute.isReadable ? 'Amazon tells how this one ends' : `It was ${dispute.state}`;
      return fail('conflict', 'not-allowed', `${why}, so no outcome can be recorded.`);
    }
    const facts = { amazonId, state, amount: dispute.amount ?? amount };
    if (state === 'lost' && !facts.amount) {
      return fail('invalid', 'invalid-amount', 'Amazon named no amount, so say what was lost.');
    }
    await takeReading(record, { disputes: [facts], seenAt: new Date() });
  };
}

function findDispute({ payment }: OrderRecord, amazonId: string) {
  return payment.disputes.find((dispute) => dispute.amazonId === amazonId);
}
