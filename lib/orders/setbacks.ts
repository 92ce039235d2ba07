import type { Order } from '@/db/orders';
import type { Problem } from '@/db/schema/shapes/order';
import type { Setback } from '@/db/schema/shapes/payment';
import { shipments } from '@/lib/books/order-books';
import { DAY, fromNow, HOUR, MINUTE } from '@/lib/clock';
import { allowsCardChange, showsChallenge } from '@/lib/payments/limits';
import { settings } from '@/lib/settings';
import type { OrderRecord } from './order-record';
import { end, failInstruction, hold } from './progress';
import { countSetback, isActive, markUnsecured, startWaiting, stopWaiting } from './states';
import { mail, note } from './timeline';

// What the shop does when a payment does not go through. docs/payments.md has it in words.

/** How long an unfinished checkout keeps its stock. */
export const CHECKOUT_TIME = HOUR;
const TIME_TO_FIX_CARD = 7 * DAY;
/** Amazon asks for a minute or two before a retry. */
const RETRY_PAUSE = 2 * MINUTE;
const MOST_RETRIES = 2;
const MOST_SETBACKS = 10;

export async function recover(
  record: OrderRecord,
  setback: Setback,
  code?: string | null,
): Promise<void> {
  const { order } = record;
  if (order.wait?.for === 'merchant') return;
  countSetback(order);
  if (!isActive(order)) return retryTidying(record, setback, code);
  if (setback !== 'stale') note(record, 'declined', { problem: setback, code });

  if (setback === 'timed-out' && !order.asynchronous && settings().authorization === 'fallback') {
    order.asynchronous = true;
  } else if (isWorthRetrying(record, setback)) {
    // A buyer who is still at the checkout is not kept waiting.
    if (order.stage.acceptedAt && setback !== 'stale') pause(order);
  } else if (isFixable(record, setback)) {
    await askForCard(record, setback);
  } else {
    await giveUp(record, setback, code);
  }
}

/** Where no read shows the bank's answer, the order goes on while it is open. A charge then tells. */
export function presumeChallengePassed({ order, payment: { permission } }: OrderRecord): void {
  const isHidden = !showsChallenge(permission) && permission.state === 'open';
  if (isHidden && order.wait?.for === 'buyer') stopWaiting(order);
}

function pause(order: Order): void {
  startWaiting(order, { for: 'pause', until: fromNow(RETRY_PAUSE) });
}

function isWorthRetrying({ order, payment }: OrderRecord, setback: Setback): boolean {
  const { state } = payment.permission;
  // After a rejected capture, Amazon's advice is a new authorization if it still takes one.
  const mayPass =
    ['temporary', 'stale'].includes(setback) ||
    (setback === 'rejected' && order.stage.name === 'shipping');
  return (
    mayPass && order.stage.setbacks <= MOST_RETRIES && state !== 'draft' && state !== 'canceled'
  );
}

function isFixable({ order, payment: { permission } }: OrderRecord, setback: Setback): boolean {
  const isAboutCard = setback === 'card' || setback === 'authentication';
  const canChange = allowsCardChange(permission) && permission.amazonId !== null;
  return isAboutCard && canChange && !isDunned(order) && order.stage.setbacks <= MOST_SETBACKS;
}

/** Nobody is at a checkout for an unpaid renewal. Its subscription says when to try, and to stop. */
function isDunned({ flow, stage }: Order): boolean {
  return flow === 'renewal' && stage.status === 'pending';
}

/** At the checkout the Wallet is drawn again. Later on, a mail leads the buyer to it. */
async function askForCard(record: OrderRecord, problem: Setback): Promise<void> {
  const { order, payment } = record;
  await failShipments(record);
  markUnsecured(order);
  const deadline = fromNow(order.stage.acceptedAt ? TIME_TO_FIX_CARD : CHECKOUT_TIME);
  startWaiting(order, { for: 'card', problem, deadline });
  if (order.stage.acceptedAt) await mail(record, 'payment-trouble', payment.charges.length);
}

/** An order that was never paid for ends here. One that was confirmed is the merchant's to decide. */
export async function giveUp(
  record: OrderRecord,
  problem: Problem,
  code?: string | null,
): Promise<void> {
  const { order } = record;
  if (!order.stage.acceptedAt) return end(record, 'abandoned', problem);

  // A refusal that the shop cannot read may be of a reference id that has been charged before.
  if (order.stage.status !== 'pending' || problem === 'refused') {
    await failShipments(record);
    await hold(record, problem, code);
  } else if (isDunned(order)) {
    startWaiting(order, { for: 'retry', problem });
  } else {
    await end(record, 'canceled', problem);
  }
}

async function failShipments(record: OrderRecord): Promise<void> {
  for (const shipment of shipments(record, 'waiting')) await failInstruction(record, shipment);
}

async function retryTidying(
  record: OrderRecord,
  setback: Setback,
  code?: string | null,
): Promise<void> {
  const { order } = record;
  if (order.stage.setbacks > MOST_RETRIES) await hold(record, setback, code);
  else if (setback !== 'stale') pause(order);
}
