import { describeMoney, minorUnits, type Money } from '../../money';
import { confirmPermission, createPermission, movePermission } from '../../payments/permissions';
import { statusNow, type Charge, type Permission } from '../../payments/records';
import type { AuthorizeSimulation } from '../../payments/simulations';
import type { Sandbox } from '../../sandbox';
import { ApiError } from '../errors';
import { missing } from '../parse';
import {
  chargePermission,
  recurringDetails,
  recurringExpiry,
  requireCurrency,
  sellerDetails,
  THIRTEEN_MONTHS,
} from '../permissions';
import { cancelSession, requireSession, sessions, wrongStatus, type Session } from './sessions';

// Complete and Finalize: the step that turns a session into a permission and its first charge.

export type ApprovedSession = ReturnType<typeof requireApproved>;

export function requireApproved(sandbox: Sandbox, id: string) {
  const session = requireSession(sandbox, id);
  const { state, reasonCode } = session.status;
  if (state === 'Canceled' && reasonCode !== 'Expired') throw canceled(session);
  if (state !== 'Open') throw wrongStatus(session, `is ${state}`);

  const { buyer, settings } = session;
  const chargeAmount = settings.paymentDetails?.chargeAmount;
  if (!session.approved || !buyer || !chargeAmount) {
    throw wrongStatus(session, 'has not been approved by the buyer yet');
  }
  return { session, buyer, payment: { ...settings.paymentDetails, chargeAmount } };
}

export function canceled({ id, status }: Session): ApiError {
  const message = `Checkout Session ${id} was canceled: ${status.reasonCode}.`;
  return new ApiError('CheckoutSessionCanceled', message);
}

export function matchAmounts(
  { payment }: ApprovedSession,
  sent: { chargeAmount: Money; totalOrderAmount?: Money | null },
): void {
  matchAmount('chargeAmount', sent.chargeAmount, payment.chargeAmount);
  if (sent.totalOrderAmount) {
    const total = payment.totalOrderAmount ?? payment.chargeAmount;
    matchAmount('totalOrderAmount', sent.totalOrderAmount, total);
  } else if (payment.totalOrderAmount) {
    throw missing('totalOrderAmount');
  }
}

function matchAmount(field: string, sent: Money, agreed: Money): void {
  requireCurrency(sent, agreed.currency, field);
  if (sent.amount === agreed.amount) return;
  const message = `${field} is ${describeMoney(sent)}, but the buyer agreed to ${describeMoney(agreed)}.`;
  throw new ApiError('AmountMismatch', message);
}

/** Makes the permission and, unless the intent is `Confirm`, charges it. */
export function takePayment(
  sandbox: Sandbox,
  approved: ApprovedSession,
  simulation?: AuthorizeSimulation,
): { permission: Permission; charge?: Charge } {
  const { session, payment } = approved;
  const permission = grantPermission(sandbox, approved);
  if (payment.paymentIntent === 'Confirm') return { permission };

  const charge = chargePermission(sandbox, permission, {
    ...payment.chargeAmount,
    referenceId: session.id.replaceAll('-', ''),
    softDescriptor: payment.softDescriptor,
    captureNow: payment.paymentIntent === 'AuthorizeWithCapture',
    mode: payment.canHandlePendingAuthorization ? 'either' : 'sync',
    simulation,
  });
  return { permission, charge };
}

function grantPermission(sandbox: Sandbox, { session, buyer, payment }: ApprovedSession) {
  const { settings } = session;
  const total = payment.totalOrderAmount ?? payment.chargeAmount;
  const recurring = recurringDetails(settings.recurringMetadata ?? {}, total.currency);
  const terms =
    settings.chargePermissionType === 'Recurring'
      ? {
          kind: 'agreement' as const,
          ...recurring,
          expiresAt: recurringExpiry(sandbox, recurring.frequency),
        }
      : {
          kind: 'order' as const,
          total: total.amount,
          ...(payment.allowOvercharge && { amountLimit: overchargeLimit(total) }),
          ...(payment.extendExpiration && { expiresAt: sandbox.clock.now() + THIRTEEN_MONTHS }),
        };
  const { id } = createPermission(sandbox, {
    ...terms,
    ...sellerDetails(settings.merchantMetadata ?? {}),
    origin: 'v2',
    buyer,
    scopes: settings.scopes ?? undefined,
    needsAddress: session.productType === 'PayAndShip',
    address: session.address,
    card: session.card,
    consent: true,
    currency: total.currency,
    platformId: settings.platformId ?? undefined,
    supplementaryData: settings.supplementaryData ?? undefined,
  });
  return confirmPermission(sandbox, id);
}

function overchargeLimit({ amount, currency }: Money): number {
  return Math.max(amount * 9, currency === 'JPY' ? 70_000 : minorUnits(500, currency));
}

export function markCompleted(
  sandbox: Sandbox,
  session: Session,
  permission: Permission,
  charge?: Charge,
): Session {
  return sessions.save(sandbox, {
    ...session,
    status: statusNow(sandbox, 'Completed'),
    chargePermissionId: permission.id,
    chargeId: charge?.id ?? null,
  });
}

/** A declined first charge leaves the merchant nothing to charge again. */
export function markDeclined(sandbox: Sandbox, session: Session, permission: Permission): void {
  movePermission(sandbox, permission.id, 'Closed', 'AmazonCanceled');
  cancelSession(sandbox, session, 'Declined');
}
