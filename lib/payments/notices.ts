import type { Charge } from '@/db/ledger';
import type { Notice } from '@/db/schema/shapes/notice';
import { unresolvedCall, type Payment } from './payment';
import { chargeMoves, isFinal, permissionMoves, refundMoves } from './states';

// Amazon's reads run out before its charges do, so a notification is read only if it may be news.

/** False only where reading the object now could change nothing that the notice is about. */
export function mayBeNews(payment: Payment, notice: Notice): boolean {
  if (notice.kind === 'permission') return isPermissionNews(payment, notice);
  if (notice.kind === 'charge') return isChargeNews(payment, notice);

  const refund = payment.refunds.find(({ amazonId }) => amazonId === notice.id);
  if (!refund) return true;
  return notice.told
    ? refundMoves[refund.state].includes(notice.told.state)
    : !isFinal(refundMoves, refund.state);
}

type NoticeOf<Kind> = Extract<Notice, { kind: Kind }>;

function isPermissionNews({ permission }: Payment, notice: NoticeOf<'permission'>): boolean {
  // A billing agreement makes an order for each charge, and the ledger keeps only the charge.
  if (notice.id !== permission.amazonId || isFinal(permissionMoves, permission.state)) return false;
  if (!notice.told) return !isAskedSince(permission, notice);
  // Whether the bank's challenge was passed is not in the message.
  return notice.told.state !== permission.state || !permission.authenticated;
}

function isChargeNews(payment: Payment, notice: NoticeOf<'charge'>): boolean {
  const charge = chargeNamed(payment, notice.id);
  if (!charge) return true;
  // Even a captured charge can get a new reason: that is how Amazon says "do not ship".
  if (!notice.told) return !isAskedSince(charge, notice);

  const { state, reason, ids = [] } = notice.told;
  const known = [charge.captureId, ...payment.refunds.map(({ amazonId }) => amazonId)];
  return (
    chargeMoves[charge.state].includes(state) ||
    (reason !== null && reason !== charge.reason) ||
    ids.some((id) => !known.includes(id))
  );
}

function isAskedSince({ askedAt }: { askedAt: Date | null }, { heardAt }: Notice): boolean {
  return askedAt !== null && askedAt.getTime() > heardAt;
}

/** Most notifications echo a call of ours, and many overtake its reply. A warning never waits. */
export function awaitsReply(payment: Payment, notice: Notice): boolean {
  const { leasedUntil } = unresolvedCall(payment) ?? {};
  const mayWarn =
    notice.kind === 'charge' && chargeNamed(payment, notice.id) && notice.told?.reason !== null;
  return Boolean(leasedUntil && leasedUntil > new Date() && !mayWarn);
}

export function chargeNamed({ charges }: Payment, id: string): Charge | undefined {
  return charges.find(({ amazonId, captureId }) => amazonId === id || captureId === id);
}
