import { markEventsHandled } from '@/db/orders';
import { matchNotifications } from '@/db/wire-log';
import { withEntriesDue } from '@/lib/books/entries';
import { now } from '@/lib/clock';
import { idStemsOf, totalsOf, unresolvedCall } from '@/lib/payments/payment';
import { applyReading, type Change, type Reading } from '@/lib/payments/sync';
import type { OrderRecord } from './order-record';
import { hold } from './progress';
import { CHECKOUT_TIME, recover } from './setbacks';
import { isActive, markUnsecured, problemOf, setConfirmation, startWaiting } from './states';
import { mail, note } from './timeline';

type ChangeOf<Subject> = Extract<Change, { of: Subject }>;

/** Enters what Amazon said in the ledger, and draws the consequences for the order. */
export async function takeReading(record: OrderRecord, reading: Reading): Promise<void> {
  const isRefunding = unresolvedCall(record.payment)?.call.kind === 'refund';
  const knownStems = idStemsOf(record.payment);
  const changes = await applyReading(record.payment, reading);
  record.entries = withEntriesDue(record);
  for (const change of changes) {
    if (change.of === 'permission') await permissionMoved(record);
    if (change.of === 'charge') await chargeMoved(record, change);
    if (change.of === 'refund') await refundMoved(record, change, isRefunding);
    if (change.of === 'dispute') await disputeMoved(record, change);
    if (change.of === 'call') await callAnswered(record, change);
  }

  // A notification can overtake the reply that names its object, and then matches no order yet.
  const { id: paymentId, placedAt } = record.order;
  for (const stem of idStemsOf(record.payment)) {
    if (knownStems.has(stem)) continue;
    await matchNotifications({ paymentId, idPattern: `${stem}%`, since: placedAt.getTime() });
  }
}

async function permissionMoved(record: OrderRecord): Promise<void> {
  const { order, payment } = record;
  const { state, reason: code } = payment.permission;
  if (state === 'unknown') return hold(record, 'unknown-state', code);
  if (state !== 'closed' && state !== 'canceled') return;

  const { held, captured, capturing } = totalsOf(payment);
  const isShort = order.stage.name === 'shipping' && held + captured + capturing < order.bill.total;
  note(record, 'permission-ended', { code, needsAttention: isShort });
}

async function chargeMoved(record: OrderRecord, { charge, from, decline }: ChangeOf<'charge'>) {
  const { order } = record;
  const { state, amazonId, reason: code, amount, captured } = charge;

  if (state !== from) {
    const isNewlyGranted =
      (from ?? 'pending') === 'pending' && !['pending', 'declined'].includes(state);
    if (isNewlyGranted) note(record, 'authorized', { amazonId, amount });
    if (state === 'capturing') note(record, 'capture-pending', { amazonId, amount: captured });
    if (state === 'captured') note(record, 'captured', { amazonId, amount: captured });
    if (['released', 'revoked', 'expired'].includes(state)) {
      note(record, 'authorization-ended', { amazonId, amount, code });
    }
    if (decline) await recover(record, decline, code);
  }

  if (state === 'unknown') return hold(record, 'unknown-state', code);
  if (code === 'StopShipmentAtypicalAuth') return doNotShip(record, code);
  if (state === 'revoked' && isActive(order)) {
    markUnsecured(order);
    await hold(record, 'revoked', code);
  }
}

async function doNotShip(record: OrderRecord, code: string): Promise<void> {
  if (isActive(record.order)) await hold(record, 'do-not-ship', code);
  else note(record, 'held', { problem: 'do-not-ship', code, needsAttention: true });
}

async function refundMoved(
  record: OrderRecord,
  { refund, from }: ChangeOf<'refund'>,
  isOurs: boolean,
) {
  const { id, state, amazonId, amount, reason: code } = refund;
  const outside = from === null && !isOurs;

  if (state === 'unknown') await hold(record, 'unknown-state', code);
  if (state === 'pending') note(record, 'refund-pending', { amazonId, amount, outside });
  if (state === 'declined')
    note(record, 'refund-declined', { amazonId, amount, code, needsAttention: true });
  if (state === 'completed') note(record, 'refunded', { amazonId, amount, outside });
  if (state === 'completed') await mail(record, 'refund', id);
}

/** The buyer's bank has taken money back. Whatever has not been shipped stays here for now. */
async function disputeMoved(record: OrderRecord, { dispute, from }: ChangeOf<'dispute'>) {
  const { amazonId, state, reason: code } = dispute;
  const about = { amazonId, amount: dispute.amount ?? undefined };
  if (from === null) {
    note(record, 'chargeback', { ...about, code, needsAttention: true });
    const isHeld = problemOf(record.order) === 'chargeback';
    if (state !== 'won' && isActive(record.order) && !isHeld) await hold(record, 'chargeback');
  }
  if (state === 'open') return;
  note(record, `chargeback-${state}`, about);
  if (record.payment.disputes.every((one) => one.state !== 'open')) {
    await markEventsHandled(record.order.id, 'chargeback');
  }
}

async function callAnswered(record: OrderRecord, change: ChangeOf<'call'>): Promise<void> {
  const { operation, refusal } = change;
  if (operation.call.kind === 'confirm') return confirmAnswered(record, change);
  // A call with a purpose belongs to an instruction, which fails by itself.
  if (refusal && !operation.purpose) await recover(record, refusal.setback, refusal.code);
}

async function confirmAnswered(record: OrderRecord, { refusal, challenge }: ChangeOf<'call'>) {
  const { order, payment } = record;
  if (!isActive(order)) return;

  // "Not in a state for that" has two meanings. Either an earlier try went through, or the buyer
  // has not yet approved the payment at Amazon, and it is tried again when they have.
  const isStale = refusal?.setback === 'stale';
  const isTooEarly = isStale && payment.permission.state === 'draft';
  if (!isTooEarly) setConfirmation(order, null);

  if (challenge || isTooEarly) {
    const since = challenge ? now() : order.placedAt;
    startWaiting(order, { for: 'buyer', deadline: new Date(since.getTime() + CHECKOUT_TIME) });
  } else if (refusal && !isStale) {
    await recover(record, refusal.setback, refusal.code);
  }
}
