import { billedAt, type Buyer } from '../buyers/buyers';
import { findCard, GOOD_CARD } from '../buyers/cards';
import { notifyPermission } from '../ipn/notify';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { defineTimer } from '../timers';
import { lacksAuthentication } from './authentication';
import { hasEnded } from './constraints';
import { mailBuyer } from './mails';
import { movePermission, requireState } from './permissions';
import { permissions, requirePermission, type Permission } from './records';

export type Choices = Partial<
  Pick<Permission, 'address' | 'card' | 'consent'> & Pick<Buyer, 'billingAddress'>
>;

export function canChangeAddress(permission: Permission): boolean {
  if (permission.kind === 'agreement') return !hasEnded(permission);
  return permission.status.state === 'Draft';
}

export function canChangeCard(permission: Permission): boolean {
  const { state } = permission.status;
  const awaitsChallenge = state === 'Open' && lacksAuthentication(permission);
  return canChangeAddress(permission) || state === 'Suspended' || awaitsChallenge;
}

/** What the buyer does in the widgets. A Suspended permission stays so until it is confirmed. */
export function choose(sandbox: Sandbox, id: string, choices: Choices): Permission {
  const before = requirePermission(sandbox, id);
  const { address, card, billingAddress, consent } = choices;
  const changes: Partial<Permission> = {};
  if (address !== undefined) {
    if (!canChangeAddress(before)) {
      throw new Refusal('AddressNotModifiable', `The address of ${id} can no longer change.`);
    }
    changes.address = address;
  }
  if (card !== undefined || billingAddress !== undefined) {
    if (!canChangeCard(before)) {
      throw new Refusal('PaymentMethodNotModifiable', `The card of ${id} can no longer change.`);
    }
    if (card !== undefined) changes.card = card === null ? null : requireCard(card);
    changes.buyer = billedAt(before.buyer, billingAddress);
    changes.cardDeclined = false;
  }
  if (consent !== undefined && consent !== before.consent) {
    requireState(before, 'Draft');
    changes.consent = consent;
  }
  const permission = permissions.update(sandbox, id, changes);
  if (permission.kind === 'agreement' && permission.confirmedAt)
    announce(sandbox, before, permission);
  return permission;
}

function announce(sandbox: Sandbox, before: Permission, after: Permission): void {
  const newCard = before.card !== after.card;
  const newAddress = JSON.stringify(before.address) !== JSON.stringify(after.address);
  if (newCard && newAddress) notifyPermission(sandbox, after, 'AddressAndPaymentMethodUpdated');
  else if (newCard) notifyPermission(sandbox, after, 'PaymentMethodUpdated');
  else if (newAddress) notifyPermission(sandbox, after, 'AddressUpdated');
}

/** The buyer picks another card on Amazon's own site, which reopens a Suspended permission. */
export function fixCard(sandbox: Sandbox, id: string, card = GOOD_CARD): Permission {
  const before = requirePermission(sandbox, id);
  requireState(before, 'Open', 'Suspended');
  const changes = { card: requireCard(card), cardDeclined: false, authentication: null };
  const permission = permissions.update(sandbox, id, changes);
  mailBuyer(sandbox, permission, 'Payment method updated');
  if (permission.kind === 'agreement') announce(sandbox, before, permission);
  return movePermission(sandbox, id, 'Open');
}

/** Stands in for a buyer who fixes their card some minutes after a simulated decline. */
export const cardFix = defineTimer('fix-card', (sandbox, id) => {
  if (permissions.get(sandbox, id).status.state === 'Suspended') fixCard(sandbox, id);
});

function requireCard(tail: string): string {
  if (findCard(tail)) return tail;
  throw new Refusal('InvalidParameterValue', `No test card ends in ${tail}.`);
}
