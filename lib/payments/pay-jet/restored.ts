import type { Dispatch } from '@/db/dispatches';
import { listInstructions } from '@/db/orders';
import { saveDispatch } from '@/db/pay-jet/dispatches';
import { findRestoreOf } from '@/db/pay-jet/restores';
import { payJetOutcome } from '@/lib/amazon-pay/pay-jet/replies';
import { derivedId } from '@/lib/ids';
import { refundsIn, unresolvedCall, type Payment } from '../payment';
import type { Movement } from './facts';
import { inquire, type Link } from './link';
import { surplusFor } from './totals';

// A backup does not know which calls left after it was made.

/** Takes a call for sent if it was wanted before a restore, or the gateway has one like it. */
export async function doubtAfterRestore(
  link: Link,
  movement: Movement,
): Promise<Dispatch | undefined> {
  const { payment } = link;
  const restoredAt = await findRestoreOf(payment.id);
  if (!restoredAt) return undefined;

  const { purpose } = unresolvedCall(payment) ?? {};
  const request = (await listInstructions(payment.id)).find(({ id }) => String(id) === purpose);
  const { totals, lastStatus } = await inquire(link);
  const isInDoubt =
    (request ?? movement).createdAt <= restoredAt ||
    surplusFor(payment, movement, totals) ||
    (payJetOutcome(lastStatus ?? '') === 'pending' && refundsIn(payment, 'pending').length === 0);
  if (!isInDoubt) return undefined;
  return saveDispatch(payment.id, movement.referenceId, { sentAt: restoredAt });
}

/**
 * The ReqID. After a restore the journal may give a reference id out again, and the gateway would
 * answer the new call with the old one's status, and pay nothing.
 */
export async function requestIdOf({ id }: Payment, { referenceId, createdAt }: Movement) {
  const restoredAt = await findRestoreOf(id);
  const mayBeUsed = restoredAt && createdAt > restoredAt;
  return mayBeUsed ? derivedId(`${referenceId} ${createdAt.getTime()}`) : referenceId;
}
