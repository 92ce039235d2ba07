import type { Charge } from '@/db/ledger';
import { only } from '@/db/rows';
import type { PermissionState, Setback } from '@/db/schema/shapes/payment';
import type { PayJetReply } from '@/lib/amazon-pay/pay-jet/replies';
import { DAY, now } from '@/lib/clock';
import type { CallOf, ChargeFacts, Observation, PermissionFacts } from '../gateway';
import type { Payment } from '../payment';

// The gateway's words, put in the ledger's. There an authorization, a capture or a refund goes by
// the reference id of its call, since the gateway's XID can be lost with a reply.

/** A row of the journal that moves money. */
export interface Movement {
  referenceId: string;
  call: CallOf<'charge' | 'capture' | 'refund'>;
  createdAt: Date;
}

export type Outcome = 'succeeded' | 'pending' | 'failed';

/** The gateway names no expiry. */
const AUTHORIZATION_LIFE = 30 * DAY;

const permissionStates: Partial<Record<string, PermissionState>> = {
  draft: 'draft',
  open: 'open',
  suspended: 'suspended',
  closed: 'closed',
  canceled: 'canceled',
};

/** Amazon's reason codes do not come through. What a decline has done to the order tells its kind. */
const setbacks: Partial<Record<PermissionState, Setback>> = {
  suspended: 'card',
  closed: 'rejected',
};

export function permissionFacts(order: PayJetReply): PermissionFacts {
  const { amazonStatus, buyer, address, billingAddress } = order;
  const state = permissionStates[amazonStatus?.toLowerCase() ?? ''] ?? 'unknown';
  const name = buyer.name ?? billingAddress?.name ?? address?.name ?? null;
  return {
    state,
    setback: setbacks[state] ?? null,
    buyer: buyer.email ? { name, email: buyer.email } : undefined,
    shippingAddress: address ?? undefined,
    billingAddress: billingAddress ?? undefined,
  };
}

/** `OK` alone is no approval. What Amazon's own state does not bear out is left to the totals. */
export function outcomeOfReply(
  { call }: Movement,
  { outcome, amazonStatus }: Pick<PayJetReply, 'outcome' | 'amazonStatus'>,
): Outcome {
  const state = amazonStatus?.toLowerCase();
  if (outcome === 'failed' || state === 'declined') return 'failed';
  if (outcome !== 'done' || state === 'pending' || call.kind === 'refund') return 'pending';
  if (call.kind === 'capture') return 'succeeded';
  return state === (call.captureNow ? 'closed' : 'open') ? 'succeeded' : 'pending';
}

/** `orderState` is that of the order reference afterwards. It counts only for a failed charge. */
export function movementFacts(
  payment: Payment,
  { referenceId, call, createdAt }: Movement,
  outcome: Outcome,
  orderState: PermissionState = payment.permission.state,
): Observation {
  const { amount } = call;
  if (call.kind === 'refund') {
    const states = { succeeded: 'completed', pending: 'pending', failed: 'declined' } as const;
    const refund = { amazonId: referenceId, captureId: call.captureId, amount, forced: false };
    return { refunds: [{ ...refund, state: states[outcome], reason: null }] };
  }

  const taken = { captureId: referenceId, captured: amount };
  if (call.kind === 'capture') {
    const charge = only(payment.charges.filter(({ amazonId }) => amazonId === call.chargeId));
    if (outcome === 'failed' && hasExpired(charge)) {
      return { charges: [chargeFacts(charge, { state: 'expired' })] };
    }
    const states = { succeeded: 'captured', pending: 'capturing', failed: 'declined' } as const;
    const decline = outcome === 'failed' ? 'temporary' : null;
    return { charges: [chargeFacts(charge, { ...taken, state: states[outcome], decline })] };
  }

  const expiresAt = new Date(createdAt.getTime() + AUTHORIZATION_LIFE);
  const endings: Record<Outcome, Parameters<typeof chargeFacts>[1]> = {
    succeeded: call.captureNow ? { ...taken, state: 'captured' } : { state: 'authorized' },
    pending: { state: 'pending' },
    failed: { state: 'declined', decline: setbacks[orderState] ?? 'temporary' },
  };
  return { charges: [chargeFacts({ amazonId: referenceId, amount, expiresAt }, endings[outcome])] };
}

export function chargeFacts(
  { amazonId, amount, expiresAt }: Pick<Charge, 'amazonId' | 'amount' | 'expiresAt'>,
  facts: Pick<ChargeFacts, 'state'> & Partial<ChargeFacts>,
): ChargeFacts {
  const nothingTaken = { captureId: null, captured: 0, reason: null, decline: null };
  return { amazonId, amount, expiresAt, ...nothingTaken, ...facts };
}

export function hasExpired({ state, expiresAt }: Charge): boolean {
  return state === 'authorized' && expiresAt !== null && expiresAt <= now();
}
