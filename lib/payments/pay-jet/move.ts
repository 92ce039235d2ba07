import type { Dispatch } from '@/db/dispatches';
import { loadDispatches, saveDispatch } from '@/db/pay-jet/dispatches';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import { payJetOutcome, type PayJetReply } from '@/lib/amazon-pay/pay-jet/replies';
import { fromNow, HOUR, SECOND } from '@/lib/clock';
import { enqueue } from '@/lib/jobs/queue';
import { settings } from '@/lib/settings';
import { Refusal, type Observation } from '../gateway';
import { refundsIn } from '../payment';
import { movementFacts, outcomeOfReply, type Movement, type Outcome } from './facts';
import { inquire, readPermission, type Link } from './link';
import { askForOutcome, foundCharges } from './questions';
import { withFacts } from './read';
import { doubtAfterRestore } from './restored';
import { sendMovement } from './send';
import { endOf, surplusFor, type Totals } from './totals';

// The gateway carries out a repeat of a pending call again, whatever its ReqID. So once a call has
// left, the shop inquires, repeats only what Amazon cannot let happen twice, and at last asks.

/** Sends an authorization, a capture or a credit, or finds out what became of an earlier try. */
export async function move(link: Link, movement: Movement): Promise<Observation> {
  const dispatch = (await dispatchOf(link, movement)) ?? (await doubtAfterRestore(link, movement));
  const { outcome, totals } = dispatch?.sentAt
    ? await findOut(link, movement, dispatch, dispatch.sentAt)
    : { outcome: await sendAfresh(link, movement) };

  const { payment } = link;
  await saveDispatch(payment.id, movement.referenceId, { question: null });
  if (outcome !== 'failed') {
    const facts = movementFacts(payment, movement, outcome);
    // One with no ReqID left in a batch file or before a restore, and so may have left twice.
    const mayHaveCopies = totals && !dispatch?.requestId && outcome === 'succeeded';
    return mayHaveCopies ? withCopies(link, facts, totals) : facts;
  }
  if (movement.call.kind === 'refund') throw new Refusal('refused', 'FAILED');
  const permission = await readPermission(link);
  return { permission, ...movementFacts(payment, movement, outcome, permission.state) };
}

/** The next charge must know what a copy has taken. A copy of a credit can wait for a read. */
async function withCopies(link: Link, facts: Observation, totals: Totals): Promise<Observation> {
  const payment = withFacts(link.payment, facts);
  const found = await foundCharges({ ...link, payment }, totals);
  await enqueue('sync-order', { orderId: payment.id }, { runAt: fromNow(10 * SECOND) });
  return { ...facts, charges: [...(facts.charges ?? []), ...found] };
}

async function sendAfresh(link: Link, movement: Movement): Promise<Outcome> {
  try {
    const outcome = outcomeOfReply(movement, await sendMovement(link, movement));
    // Kept, in case the read that follows a failure fails in turn.
    if (outcome === 'failed') {
      await saveDispatch(link.payment.id, movement.referenceId, { verdict: outcome });
    }
    return outcome;
  } catch (error) {
    if (!(error instanceof AmazonPayError)) throw error;
    if (error.outcome === 'refused') {
      await saveDispatch(link.payment.id, movement.referenceId, { sentAt: null });
      throw new Refusal('refused', error.code);
    }
    // It is too soon to take silence for a no. A yes is a yes, and spares the buyer a wait.
    const shown = shownBy(link, movement, await inquire(link), await dispatchOf(link, movement));
    if (shown) return shown;
    throw error;
  }
}

async function findOut(
  link: Link,
  movement: Movement,
  dispatch: Dispatch,
  sentAt: Date,
): Promise<{ outcome: Outcome; totals?: Totals }> {
  const inquiry = await inquire(link);
  let { totals } = inquiry;
  const shown = shownBy(link, movement, inquiry, dispatch);
  if (shown) return { outcome: shown, totals };
  if (dispatch.statement === 'missing')
    return { outcome: await sendAfresh(link, movement), totals };
  if (sentAt > fromNow(-2 * settings().amazonTimeoutMs)) {
    throw new Error('No reply came, and Pay-Jet does not show the call yet.');
  }

  if (canHappenOnlyOnce(link, movement) && !dispatch.question && !dispatch.statement) {
    const reply = await sendMovement(link, movement).catch(async (error: unknown) => {
      // The gateway answers inquiries, so it may be giving every repeat the first try's fault.
      if (movement.createdAt < fromNow(-HOUR)) await askForOutcome(link, movement);
      throw error;
    });
    const outcome = outcomeOfReply(movement, reply);
    if (outcome !== 'failed') return { outcome, totals };
    // The repeat may have failed just because the first try went through.
    ({ totals } = await inquire(link));
    if (endOf(link.payment, movement, totals)) return { outcome: 'succeeded', totals };
    if (inquiry.lastStatus && surplusFor(link.payment, movement, totals) !== null)
      return { outcome };
  }
  // An XID that came with a statement falls with it.
  if (dispatch.statement)
    await saveDispatch(link.payment.id, movement.referenceId, { gatewayId: null });
  await askForOutcome(link, movement);
  throw new Error('Only the merchant can tell what became of the call.');
}

function shownBy(
  { payment }: Link,
  movement: Movement,
  { totals, lastStatus }: PayJetReply,
  dispatch?: Dispatch,
): Outcome | null {
  const end = endOf(payment, movement, totals, dispatch);
  if (end || dispatch?.statement === 'missing') return end;
  if (dispatch?.gatewayId && !dispatch.statement) return 'pending';
  if (payJetOutcome(lastStatus ?? '') !== 'pending') return null;

  // The last action is pending. It is this one, unless it can be some other credit.
  const isCredit = /^CREDIT/i.test(lastStatus ?? '');
  const isAlone = refundsIn(payment, 'pending').length === 0;
  const isThis =
    movement.call.kind === 'refund'
      ? isCredit && isAlone && dispatch?.requestId
      : !isCredit && (isAlone || /^(AUTHORIZE|CAPTURE)/i.test(lastStatus ?? ''));
  return isThis ? 'pending' : null;
}

/** An authorization takes one capture, and an order reference does not take twice its total. */
function canHappenOnlyOnce({ payment }: Link, { call }: Movement): boolean {
  if (call.kind === 'capture') return true;
  return call.kind === 'charge' && call.amount >= (payment.permission.amountLimit ?? Infinity);
}

async function dispatchOf({ payment }: Link, { referenceId }: Movement) {
  return (await loadDispatches(payment.id)).get(referenceId);
}
