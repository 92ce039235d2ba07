import { randomUUID } from 'node:crypto';
import type { Address } from '../../buyers/address';
import type { Buyer } from '../../buyers/buyers';
import { DAY } from '../../clock';
import type { Money } from '../../money';
import { statusNow, type Status } from '../../payments/records';
import type { Sandbox } from '../../sandbox';
import { Table } from '../../table';
import { defineTimer } from '../../timers';
import type { ProductType } from '../button';
import type { BuyNow } from '../buy-now/state';
import { ApiError } from '../errors';
import { checkSettings, type Settings } from './settings';

export const SESSION_LIFETIME = DAY;
const KEPT_FOR = 30 * DAY;

export type CancelReason = 'BuyerCanceled' | 'Declined' | 'Expired' | 'AmazonCanceled';

export interface Session {
  id: string;
  settings: Settings;
  /** Comes from the button, so a session made through the API has none. */
  productType: ProductType | null;
  status: Status<'Open' | 'Completed' | 'Canceled'>;
  buyer: Buyer | null;
  address: Address | null;
  /** The last four digits. */
  card: string | null;
  /** The buyer has agreed to pay. From here on nothing about the session can change. */
  approved: boolean;
  /** Sent with an Update, to take effect on Complete. */
  simulationCode?: string;
  /** The button's `estimatedOrderAmount`, which binds nobody. */
  estimate?: Money | null;
  buyNow?: BuyNow;
  chargePermissionId: string | null;
  chargeId: string | null;
  createdAt: number;
}

export const sessions = new Table<Session>('checkout_sessions');

const CONSTRAINTS = [
  {
    constraintId: 'BuyerNotAssociated',
    description: 'No buyer has signed in to this session.',
    holds: ({ buyer, card }: Session) => !buyer || !card,
  },
  {
    constraintId: 'ChargeAmountNotSet',
    description: 'chargeAmount is not set.',
    holds: ({ settings }: Session) => !settings.paymentDetails?.chargeAmount?.amount,
  },
  {
    constraintId: 'CheckoutResultReturnUrlNotSet',
    description: 'checkoutResultReturnUrl is not set.',
    holds: ({ settings, buyNow }: Session) =>
      !buyNow && !settings.webCheckoutDetails.checkoutResultReturnUrl,
  },
  {
    constraintId: 'PaymentIntentNotSet',
    description: 'paymentIntent is not set.',
    holds: ({ settings }: Session) => !settings.paymentDetails?.paymentIntent,
  },
  {
    constraintId: 'RecurringFrequencyNotSet',
    description: 'recurringMetadata.frequency is not set.',
    holds: ({ settings }: Session) =>
      settings.chargePermissionType === 'Recurring' && !settings.recurringMetadata?.frequency,
  },
];

export function createSession(
  sandbox: Sandbox,
  fields: Pick<Session, 'settings' | 'productType'> & Partial<Session>,
): Session {
  checkSettings(sandbox, fields.settings);
  const session = sessions.save(sandbox, {
    id: randomUUID(),
    status: statusNow(sandbox, 'Open'),
    buyer: null,
    address: null,
    card: null,
    approved: false,
    chargePermissionId: null,
    chargeId: null,
    createdAt: sandbox.clock.now(),
    ...fields,
  });
  expiry.set(sandbox, session.id, session.createdAt + SESSION_LIFETIME);
  return session;
}

const expiry = defineTimer('expire-session', (sandbox, id) => {
  const session = sessions.get(sandbox, id);
  if (session.status.state === 'Open') cancelSession(sandbox, session, 'Expired');
  erasure.set(sandbox, id, session.createdAt + KEPT_FOR);
});

const erasure = defineTimer('erase-session', (sandbox, id) => sessions.delete(sandbox, id));

export function cancelSession(sandbox: Sandbox, session: Session, reason: CancelReason): Session {
  return sessions.save(sandbox, { ...session, status: statusNow(sandbox, 'Canceled', reason) });
}

export function constraintsOf(session: Session) {
  return CONSTRAINTS.filter(({ holds }) => holds(session)).map(({ constraintId, description }) => ({
    constraintId,
    description,
  }));
}

export function requireSession(sandbox: Sandbox, id: string): Session {
  const session = sessions.find(sandbox, id);
  if (session) return session;
  throw new ApiError('ResourceNotFound', `There is no Checkout Session ${id}.`);
}

/** A session that the buyer and the merchant may still change. */
export function requireUnapproved(sandbox: Sandbox, id: string): Session {
  const session = requireSession(sandbox, id);
  if (session.status.state !== 'Open') throw wrongStatus(session, `is ${session.status.state}`);
  if (session.approved) throw wrongStatus(session, 'has been approved by the buyer');
  return session;
}

export function wrongStatus({ id }: Session, predicate: string): ApiError {
  return new ApiError('InvalidCheckoutSessionStatus', `Checkout Session ${id} ${predicate}.`);
}
