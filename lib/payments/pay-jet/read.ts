import { loadDispatches, saveDispatch } from '@/db/pay-jet/dispatches';
import { payJetOutcome } from '@/lib/amazon-pay/pay-jet/replies';
import { fromNow, HOUR } from '@/lib/clock';
import type { ChargeFacts, Observation } from '../gateway';
import { chargesIn, refundsIn, unresolvedCall, type Payment } from '../payment';
import { chargeFacts, hasExpired, movementFacts, type Movement } from './facts';
import { inquire, readPermission, type Link } from './link';
import { askForOutcome, foundCharges } from './questions';
import { endOf, unexplainedRefunds } from './totals';

/** An account's time-out for an authorization is at most a day. */
const LONGEST_PENDING = 25 * HOUR;

/** Reads the totals and the order reference, and works out what has become of the ledger's objects. */
export async function readAll(link: Link): Promise<Observation> {
  // The totals may have the call that is out. Its sender looks into that.
  if (unresolvedCall(link.payment)) return { permission: await readPermission(link) };

  // In this order, so that a decline is never seen without what it did to the order reference.
  const dispatches = await loadDispatches(link.payment.id);
  const { totals, lastStatus } = await inquire(link);
  const permission = await readPermission(link);

  let { payment } = link;
  const news: Required<Pick<Observation, 'charges' | 'refunds'>> = { charges: [], refunds: [] };
  function learn({ charges = [], refunds = [] }: Observation) {
    news.charges.push(...charges);
    news.refunds.push(...refunds);
    payment = withFacts(payment, { charges, refunds });
  }

  if (permission.state === 'canceled') learn({ charges: releasedCharges(payment) });
  // Each ending takes its share out of the totals, which can make the next one plain.
  for (let known = -1; known < news.charges.length + news.refunds.length;) {
    known = news.charges.length + news.refunds.length;
    for (const movement of pendingMovements(payment)) {
      const dispatch = dispatches.get(movement.referenceId);
      const isLast = movement.referenceId === payment.operations.at(-1)?.referenceId;
      const hasFailed =
        dispatch?.statement === 'missing' ||
        (isLast && payJetOutcome(lastStatus ?? '') === 'failed');
      const end = endOf(payment, movement, totals, dispatch) ?? (hasFailed ? 'failed' : null);
      if (end) learn(movementFacts(payment, movement, end, permission.state));
    }
  }

  const pending = pendingMovements(payment);
  if (pending.every(({ call }) => call.kind === 'refund')) {
    learn({ charges: await foundCharges({ ...link, payment }, totals) });
  }
  if (pending.length === 0) learn({ refunds: unexplainedRefunds(payment, totals) });
  const expired = payment.charges.filter(hasExpired);
  learn({ charges: expired.map((charge) => chargeFacts(charge, { state: 'expired' })) });

  const overdue = pending.filter(({ referenceId, createdAt }) => {
    return (dispatches.get(referenceId)?.sentAt ?? createdAt) < fromNow(-LONGEST_PENDING);
  });
  for (const movement of overdue) await askForOutcome(link, movement);
  for (const { referenceId, question } of dispatches.values()) {
    if (!question || overdue.some((movement) => movement.referenceId === referenceId)) continue;
    await saveDispatch(payment.id, referenceId, { question: null });
  }
  return { permission, ...news, callsKnown: payment.operations.length };
}

/** What cancelling the order reference does to its authorizations. */
export function releasedCharges(payment: Payment): ChargeFacts[] {
  const unused = chargesIn(payment, 'pending', 'authorized');
  return unused.map((charge) => chargeFacts(charge, { state: 'released' }));
}

function pendingMovements(payment: Payment): Movement[] {
  const ids = [
    ...chargesIn(payment, 'pending', 'capturing').map((one) => one.captureId ?? one.amazonId),
    ...refundsIn(payment, 'pending').map(({ amazonId }) => amazonId),
  ];
  return payment.operations.flatMap(({ referenceId, call, createdAt }) =>
    ids.includes(referenceId) && 'amount' in call ? { referenceId, call, createdAt } : [],
  );
}

/** The payment as it will stand once the ledger has these. */
export function withFacts(payment: Payment, { charges = [], refunds = [] }: Observation): Payment {
  const row = { id: 0, paymentId: payment.id, purpose: null, askedAt: null };
  const merged = <Row extends { amazonId: string }>(rows: Row[]) => [
    ...new Map(rows.map((one) => [one.amazonId, one])).values(),
  ];
  return {
    ...payment,
    charges: merged([...payment.charges, ...charges.map((facts) => ({ ...row, ...facts }))]),
    refunds: merged([...payment.refunds, ...refunds.map((facts) => ({ ...row, ...facts }))]),
  };
}
