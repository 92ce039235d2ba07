import { answerQuestion, listDispatches, listQuestions } from '@/db/dispatches';
import type { Order } from '@/db/orders';
import type { Statement } from '@/db/schema/shapes/payment';
import { SECOND } from '@/lib/clock';
import { log } from '@/lib/log';
import { findWay } from '@/lib/payments/ways';
import { fail, type Result } from '@/lib/result';
import { changeOrder, type Edit } from './change';
import { loadRecord, type OrderRecord } from './order-record';
import { checkOrder } from './reconcile';
import { note } from './timeline';

// Where a gateway cannot say what became of a call, the merchant looks it up there, and states it.

/** No order comes near this many at once. */
const MOST = 100;

export interface Answer {
  referenceId: string;
  outcome: Statement;
  /** The gateway's id for the action. */
  id?: string;
}

export function questionsAbout({ id }: Order) {
  return listQuestions(MOST, id);
}

/** Takes the merchant's word, holds it against the gateway once more, and carries the order on. */
export async function settleOutcome(
  order: Order,
  answer: Answer,
): Promise<Result<{ record: OrderRecord }>> {
  const stated = await changeOrder(order.id, state(answer));
  if (!stated.ok) return stated;
  // The statement is kept, so if this fails the reconciler acts on it.
  await checkOrder(stated.record, Date.now() + 5 * SECOND).catch((err: unknown) => {
    log.warn({ err, orderNumber: order.number }, 'Could not check an order');
  });

  const again = (await questionsAbout(order)).find((one) => one.referenceId === answer.referenceId);
  if (!again || (again.wants === 'id' && !answer.id)) {
    return { ok: true, record: await loadRecord(order.id) };
  }
  const message =
    again.wants === 'id'
      ? 'The gateway did not take that id. Look it up again.'
      : 'The gateway’s totals do not bear that out. If it is still pending there, wait until it ends.';
  return fail('conflict', 'not-borne-out', message);
}

function state({ referenceId, outcome, id }: Answer): Edit {
  return async (record) => {
    const question = (await questionsAbout(record.order)).find(
      (one) => one.referenceId === referenceId,
    );
    const noQuestion = fail('conflict', 'no-question', 'The order has no such open question.');
    const { actionId } = findWay(record.payment.permission.protocol) ?? {};
    if (!question || !actionId) return noQuestion;

    if (id ? !actionId.form.test(id) : question.wants === 'id') {
      return fail('invalid', 'invalid-id', `Give the ${actionId.name} as the gateway shows it.`);
    }
    const others = (await listDispatches(record.order.id)).filter(
      (one) => one.referenceId !== referenceId,
    );
    if (id && others.some(({ gatewayId }) => gatewayId?.toLowerCase() === id.toLowerCase())) {
      return fail(
        'invalid',
        'invalid-id',
        `That is the ${actionId.name} of another call of this order.`,
      );
    }
    if (question.wants === 'id' && outcome !== 'succeeded') {
      return fail('invalid', 'invalid-request', 'The gateway’s totals show that it succeeded.');
    }
    const answer = { statement: outcome, ...(id && { gatewayId: id }) };
    if (!(await answerQuestion(referenceId, answer))) return noQuestion;
    note(record, 'outcome-stated', { statement: outcome, amazonId: referenceId });
  };
}
