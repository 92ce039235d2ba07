import { markEventsHandled } from '@/db/orders';
import { matchNotifications } from '@/db/wire-log';
import { withEntriesDue } from '@/lib/books/entries';
import { now } from '@/lib/clock';
import { idStemsOf, totalsOf, unresolvedCall } from '@/lib/payments/payment';
import { applyReading, type Change, type Reading } from '@/lib/payments/sync';
import type { OrderFile } from './order-file';
import { hold } from './progress';
import { CHECKOUT_TIME, recover } from './setbacks';
import { isActive, markUnsecured, problemOf, setConfirmation, startWaiting } from './states';
import { mail, note } from './timeline';

type ChangeOf<Subject> = Extract<Change, { of: Subject }>;

/** Enters what Amazon said in the ledger, and draws the consequences for the order. */
export async function takeReading(file: OrderFile, reading: Reading): Promise<void> {
  const isRefunding = unresolvedCall(file.payment)?.call.kind === 'refund';
  const knownStems = idStemsOf(file.payment);
  const changes = await applyReading(file.payment, reading);
  file.entries = withEntriesDue(file);
  for (const change of changes) {
    if (change.of === 'permission') await permissionMoved(file);
    if (change.of === 'charge') await chargeMoved(file, change);
    if (change.of === 'refund') await refundMoved(file, change, isRefunding);
    if (change.of === 'dispute') await disputeMoved(file, change);
    if (change.of === 'call') await callAnswered(file, change);
  }

  // A notification can overtake the reply that names its object, and then matches no order yet.
  const { id: paymentId, placedAt } = file.order;
  for (const stem of idStemsOf(file.payment)) {
    if (knownStems.has(stem)) continue;
    await matchNotifications({ paymentId, idPattern: `${stem}%`, since: placedAt.getTime() });
  }
}

async function permissionMoved(file: OrderFile): Promise<void> {
  const { order, payment } = file;
  const { state, reason: code } = payment.permission;
  if (state === 'unknown') return hold(file, 'unknown-state', code);
  if (state !== 'closed' && state !== 'canceled') return;

  const { held, captured, capturing } = totalsOf(payment);
  const isShort = order.stage.name === 'shipping' && held + captured + capturing < order.bill.total;
  note(file, 'permission-ended', { code, needsAttention: isShort });
}

async function chargeMoved(file: OrderFile, { charge, from, decline }: ChangeOf<'charge'>) {
  const { order } = file;
  const { state, amazonId, reason: code, amount, captured } = charge;

  if (state !== from) {
    const isNewlyGranted =
      (from ?? 'pending') === 'pending' && !['pending', 'declined'].includes(state);
    if (isNewlyGranted) note(file, 'authorized', { amazonId, amount });
    if (state === 'capturing') note(file, 'capture-pending', { amazonId, amount: captured });
    if (state === 'captured') note(file, 'captured', { amazonId, amount: captured });
    if (['released', 'revoked', 'expired'].includes(state)) {
      note(file, 'authorization-ended', { amazonId, amount, code });
    }
    if (decline) await recover(file, decline, code);
  }

  if (state === 'unknown') return hold(file, 'unknown-state', code);
  if (code === 'StopShipmentAtypicalAuth') return doNotShip(file, code);
  if (state === 'revoked' && isActive(order)) {
    markUnsecured(order);
    await hold(file, 'revoked', code);
  }
}

async function doNotShip(file: OrderFile, code: string): Promise<void> {
  if (isActive(file.order)) await hold(file, 'do-not-ship', code);
  else note(file, 'held', { problem: 'do-not-ship', code, needsAttention: true });
}

async function refundMoved(file: OrderFile, { refund, from }: ChangeOf<'refund'>, isOurs: boolean) {
  const { id, state, amazonId, amount, reason: code } = refund;
  const outside = from === null && !isOurs;

  if (state === 'unknown') await hold(file, 'unknown-state', code);
  if (state === 'pending') note(file, 'refund-pending', { amazonId, amount, outside });
  if (state === 'declined')
    note(file, 'refund-declined', { amazonId, amount, code, needsAttention: true });
  if (state === 'completed') note(file, 'refunded', { amazonId, amount, outside });
  if (state === 'completed') await mail(file, 'refund', id);
}

/** The buyer's bank has taken money back. Whatever has not been shipped stays here for now. */
async function disputeMoved(file: OrderFile, { dispute, from }: ChangeOf<'dispute'>) {
  const { amazonId, state, reason: code } = dispute;
  const about = { amazonId, amount: dispute.amount ?? undefined };
  if (from === null) {
    note(file, 'chargeback', { ...about, code, needsAttention: true });
    const isHeld = problemOf(file.order) === 'chargeback';
    if (state !== 'won' && isActive(file.order) && !isHeld) await hold(file, 'chargeback');
  }
  if (state === 'open') return;
  note(file, `chargeback-${state}`, about);
  if (file.payment.disputes.every((one) => one.state !== 'open')) {
    await markEventsHandled(file.order.id, 'chargeback');
  }
}

async function callAnswered(file: OrderFile, change: ChangeOf<'call'>): Promise<void> {
  const { operation, refusal } = change;
  if (operation.call.kind === 'confirm') return confirmAnswered(file, change);
  // A call with a purpose belongs to an instruction, which fails by itself.
  if (refusal && !operation.purpose) await recover(file, refusal.setback, refusal.code);
}

async function confirmAnswered(file: OrderFile, { refusal, challenge }: ChangeOf<'call'>) {
  const { order, payment } = file;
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
    await recover(file, refusal.setback, refusal.code);
  }
}
