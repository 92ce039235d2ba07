import { findPaymentIdByObject, findPermission, type Permission } from '@/db/ledger';
import { insertStray, isKnownStray, type Stray } from '@/db/restores';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import { now } from '@/lib/clock';
import type { Jobs } from '@/lib/jobs/queue';
import { formatMoney, sum } from '@/lib/money';
import { callsOf } from '@/lib/payments/calls';
import { clientOptions } from '@/lib/payments/client-options';
import { readPayment } from '@/lib/payments/sync';
import { settings } from '@/lib/settings';

// No way to pay can list a merchant's payments. One that the shop has no order for is found
// only by a lead: an id or an order number that has survived somewhere.

export interface Lead extends Pick<Permission, 'protocol'>, Partial<Omit<Permission, 'protocol'>> {
  orderNumber?: string;
  total?: number;
}

const WIRE_LOG = 'strays';
const NO_SUCH_OBJECT = ['InvalidOrderReferenceId', 'InvalidBillingAgreementId', 'ResourceNotFound'];

/** Asks Amazon about a lead, and puts it on the list if the buyer went on to pay. */
export async function trace(lead: Lead): Promise<void> {
  const permission = await permissionOf(lead);
  const payment = {
    id: WIRE_LOG,
    permission,
    charges: [],
    refunds: [],
    disputes: [],
    operations: [],
  };
  const { permission: facts, charges = [] } =
    (await readPayment(payment, 'background').catch(unlessGone)) ?? {};
  const amazonId = facts?.amazonId ?? permission.amazonId;
  if (!facts || !amazonId || facts.state === 'draft' || facts.state === 'canceled') return;
  // What a declined Checkout v2 session leaves behind, whose id the shop is never told.
  const isUnused = permission.kind === 'one-time' && facts.amountLeft === facts.amountLimit;
  if (facts.setback === 'rejected' && facts.amountLeft && isUnused) return;

  await insertStray({
    amazonId,
    orderNumber: lead.orderNumber,
    state: facts.state,
    currency: permission.currency,
    // The limit of a recurring permission is its monthly cap.
    total: lead.total ?? (permission.kind === 'one-time' ? facts.amountLimit : null),
    captured: sum(charges, ({ captured }) => captured),
    foundAt: now(),
  });
}

/** Runs a while after a notification that matched no order, which may only have come early. */
export async function traceNotified({
  protocol,
  amazonId,
  venue,
}: Jobs['trace-payment']): Promise<void> {
  const isOurs = (await findPermission(amazonId)) ?? (await findPaymentIdByObject(amazonId));
  if (!isOurs && !(await isKnownStray(amazonId))) await trace({ protocol, amazonId, ...venue });
}

/** Amazon forgets drafts and sessions. Any other error is thrown on. */
export function unlessGone(error: unknown): undefined {
  if (error instanceof AmazonPayError && NO_SUCH_OBJECT.includes(error.code)) return undefined;
  throw error;
}

export function describeStray({ amazonId, orderNumber, state, currency, total, captured }: Stray) {
  const money = (amount: number) => formatMoney(amount, currency, 'en');
  const notes = [
    orderNumber && `Amazon knows it as order ${orderNumber}.`,
    `It is ${state}${captured > 0 ? `, with ${money(captured)} captured` : ''}.`,
  ];
  return {
    title: total === null ? amazonId : `${amazonId}: ${money(total)}`,
    text: notes.filter(Boolean).join(' '),
  };
}

/** A stand-in for the ledger's row, good enough to read the payment by. */
async function permissionOf(lead: Lead): Promise<Permission> {
  const { environment, region, currency } = { ...settings(), ...lead };
  const { protocol, amazonId = null, sessionId = null, orderNumber } = lead;
  // The ids of billing agreements and recurring permissions start with B, or C in a sandbox.
  const isRecurring = /^[BC]/.test(amazonId ?? '') && !sessionId;
  const { findOrder } = await callsOf(protocol);
  const child =
    isRecurring &&
    orderNumber &&
    (await findOrder?.(orderNumber, clientOptions(WIRE_LOG, 'background')));

  return {
    id: WIRE_LOG,
    protocol,
    environment,
    region,
    currency,
    kind: child ? 'one-time' : (lead.kind ?? (isRecurring ? 'recurring' : 'one-time')),
    amazonId: child || amazonId,
    sessionId,
    state: 'draft',
    reason: null,
    setback: null,
    authenticated: false,
    amountLimit: null,
    amountLeft: null,
    buyer: null,
    shippingAddress: null,
    billingAddress: null,
    seenAt: null,
    askedAt: null,
  };
}
