import { z } from 'zod';
import { releaseCharges } from '../../payments/authorizations';
import { hasEnded } from '../../payments/constraints';
import { actThrough, closePermission } from '../../payments/permissions';
import { permissions, type Permission } from '../../payments/records';
import type { Sandbox } from '../../sandbox';
import { ApiError } from '../errors';
import { merchantMetadata, recurringMetadata, text, type MerchantMetadata } from '../fields';
import { parseJson } from '../parse';
import {
  metadataOf,
  recurringDetails,
  recurringMetadataOf,
  requireChargePermission,
  sellerDetails,
} from '../permissions';
import { simulated, type Answer, type Call, type CallRequest } from './call';
import { permissionView } from './views';

export const PERMISSION_CALLS: Call[] = [
  {
    action: 'GetChargePermission',
    method: 'GET',
    path: '/chargePermissions/:id',
    quota: { live: [20, 4], sandbox: [10, 1] },
    answer: (sandbox, { id }) => show(sandbox, requireChargePermission(sandbox, id)),
  },
  {
    action: 'UpdateChargePermission',
    method: 'PATCH',
    path: '/chargePermissions/:id',
    quota: { live: [10, 2], sandbox: [5, 1] },
    answer: update,
  },
  {
    action: 'CloseChargePermission',
    method: 'DELETE',
    path: '/chargePermissions/:id/close',
    quota: { live: [10, 2], sandbox: [2, 1] },
    answer: close,
  },
];

const updateBody = z.strictObject({
  merchantMetadata: merchantMetadata.nullish(),
  recurringMetadata: recurringMetadata.nullish(),
});

function update(sandbox: Sandbox, { id, body }: CallRequest): Answer {
  const changes = parseJson(updateBody, body);
  const permission = requireChargePermission(sandbox, id);
  if (changes.recurringMetadata && permission.kind === 'order') {
    const message = 'recurringMetadata needs a Recurring Charge Permission.';
    throw new ApiError('InvalidParameterCombination', message);
  }
  if (hasEnded(permission) && !onlyFillsBlanks(permission, changes.merchantMetadata ?? {})) {
    const message = `${id} is Closed. Only empty fields of a OneTime permission can still be set.`;
    throw new ApiError('ChargePermissionNotModifiable', message);
  }

  actThrough(sandbox, id, 'v2');
  const recurring = { ...recurringMetadataOf(permission), ...changes.recurringMetadata };
  const details = {
    ...sellerDetails({ ...metadataOf(permission), ...changes.merchantMetadata }),
    ...recurringDetails(recurring, permission.currency),
  };
  return show(sandbox, permissions.update(sandbox, id, details));
}

function onlyFillsBlanks(permission: Permission, changes: MerchantMetadata): boolean {
  const after: Record<string, unknown> = { ...metadataOf(permission), ...changes };
  const before = Object.entries(metadataOf(permission));
  return permission.kind === 'order' && before.every(([name, was]) => !was || was === after[name]);
}

const closeBody = z.strictObject({
  closureReason: text(255).optional(),
  cancelPendingCharges: z.boolean().nullish(),
});

function close(sandbox: Sandbox, request: CallRequest): Answer {
  const { closureReason, cancelPendingCharges } = parseJson(closeBody, request.body);
  const { id } = requireChargePermission(sandbox, request.id);
  const reason = simulated(request, { AmazonClosed: 'AmazonClosed' as const }) ?? 'SellerClosed';

  actThrough(sandbox, id, 'v2');
  const permission = closePermission(sandbox, id, reason, closureReason);
  if (cancelPendingCharges) releaseCharges(sandbox, permission);
  return show(sandbox, permission);
}

function show(sandbox: Sandbox, permission: Permission): Answer {
  return { status: 200, body: permissionView(sandbox, permission) };
}
