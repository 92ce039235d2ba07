import { DAY, HOUR } from '../clock';
import { notifyPermission } from '../ipn/notify';
import { Refusal } from '../refusal';
import { offersCurrency, REGIONS } from '../regions';
import type { Sandbox } from '../sandbox';
import { defineTimer } from '../timers';
import { authenticationAfterConfirm, type ReturnUrls } from './authentication';
import { constraintsOf, hasEnded } from './constraints';
import { newPermissionId } from './ids';
import { mailBuyer } from './mails';
import { permissions, requirePermission, statusNow, type Permission } from './records';

const DRAFT_LIFETIME = 3 * HOUR;
const ORDER_LIFETIME = 180 * DAY;

export type NewPermission = Pick<Permission, 'kind' | 'origin' | 'buyer'> &
  Partial<Omit<Permission, 'id' | 'status'>>;

/** Makes a Draft. */
export function createPermission(sandbox: Sandbox, fields: NewPermission): Permission {
  const { region } = sandbox.config;
  const currency = fields.currency ?? REGIONS[region].currency;
  if (!offersCurrency(region, currency)) {
    throw new Refusal('CurrencyUnsupported', `This merchant cannot take ${currency}.`);
  }
  const now = sandbox.clock.now();
  const permission = permissions.save(sandbox, {
    id: newPermissionId(sandbox, fields.kind),
    protocol: fields.origin,
    status: statusNow(sandbox, 'Draft'),
    needsAddress: false,
    address: null,
    card: null,
    cardDeclined: false,
    consent: false,
    authentication: null,
    total: null,
    parentId: null,
    implicit: false,
    simulations: [],
    createdAt: now,
    confirmedAt: null,
    expiresAt: fields.kind === 'order' ? now + ORDER_LIFETIME : null,
    ...fields,
    currency,
  });
  expiry.set(sandbox, permission.id, now + DRAFT_LIFETIME);
  return permission;
}

const expiry = defineTimer('expire-permission', (sandbox, id) => {
  if (permissions.get(sandbox, id).status.state === 'Draft') {
    movePermission(sandbox, id, 'Canceled', 'Stale');
  } else {
    movePermission(sandbox, id, 'Closed', 'Expired');
  }
});

/** Moves the expiry of a confirmed permission, as each charge does for a recurring one in v2. */
export function extendPermission(sandbox: Sandbox, id: string, expiresAt: number): Permission {
  const permission = permissions.update(sandbox, id, { expiresAt });
  if (!hasEnded(permission)) expiry.set(sandbox, id, expiresAt);
  return permission;
}

/** Notes which protocol is acting, which decides the form of the notifications from here on. */
export function actThrough(sandbox: Sandbox, id: string, protocol: Permission['protocol']): void {
  if (requirePermission(sandbox, id).protocol !== protocol) {
    permissions.update(sandbox, id, { protocol });
  }
}

/** Opens a Draft, or reopens a Suspended one whose card has changed. It may be repeated. */
export function confirmPermission(sandbox: Sandbox, id: string, urls: ReturnUrls = {}): Permission {
  const before = requirePermission(sandbox, id);
  requireState(before, 'Draft', 'Open', 'Suspended');
  const constraints = constraintsOf(before).map((constraint) => constraint.id);
  if (constraints.length > 0) {
    const code = before.kind === 'order' ? 'ConstraintsExist' : 'BillingAgreementConstraintsExist';
    throw new Refusal(
      code,
      `${id} has constraints and cannot be confirmed: ${constraints.join(', ')}.`,
    );
  }
  const permission = permissions.update(sandbox, id, {
    authentication: authenticationAfterConfirm(sandbox, before, urls),
    confirmedAt: before.confirmedAt ?? sandbox.clock.now(),
  });
  if (before.status.state === 'Open') return permission;

  const subject = before.kind === 'order' ? 'Payment authorised' : 'Automatic payments set up';
  mailBuyer(sandbox, permission, before.confirmedAt ? 'Payment method updated' : subject);
  return movePermission(sandbox, id, 'Open');
}

export function closePermission(
  sandbox: Sandbox,
  id: string,
  reasonCode: 'SellerClosed' | 'AmazonClosed' | 'BuyerClosed',
  description?: string,
): Permission {
  const permission = requirePermission(sandbox, id);
  // The object's id is the call's idempotency key, so the same closing may be repeated.
  if (permission.status.reasonCode === reasonCode) return permission;
  requireState(permission, 'Open', 'Suspended');
  if (permission.kind === 'agreement') mailBuyer(sandbox, permission, 'Automatic payments ended');
  return movePermission(sandbox, id, 'Closed', reasonCode, description);
}

/** Changes the state and notifies the merchant. One that has ended stays as it is. */
export function movePermission(
  sandbox: Sandbox,
  id: string,
  state: Permission['status']['state'],
  reasonCode?: string,
  description?: string,
): Permission {
  const before = permissions.get(sandbox, id);
  if (hasEnded(before) || before.status.state === state) return before;
  const permission = permissions.save(sandbox, {
    ...before,
    status: statusNow(sandbox, state, reasonCode, description),
    cardDeclined: state === 'Suspended',
  });
  if (hasEnded(permission) || permission.expiresAt === null) expiry.clear(sandbox, id);
  else expiry.set(sandbox, id, permission.expiresAt);
  notifyPermission(sandbox, permission);
  return permission;
}

export function requireState(
  { id, kind, status }: Permission,
  ...allowed: Permission['status']['state'][]
): void {
  if (allowed.includes(status.state)) return;
  throw new Refusal(
    kind === 'order' ? 'InvalidOrderReferenceStatus' : 'InvalidBillingAgreementStatus',
    `${id} is ${status.state}, and this needs it to be ${allowed.join(' or ')}.`,
  );
}
