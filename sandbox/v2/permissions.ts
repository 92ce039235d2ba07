import { DAY } from '../clock';
import type { Money } from '../money';
import { authorizeAgreement } from '../payments/agreements';
import { authorizeOrder, type AuthorizeRequest } from '../payments/authorizations';
import { actThrough, extendPermission } from '../payments/permissions';
import { permissions, type Charge, type Permission, type SellerDetails } from '../payments/records';
import type { Sandbox } from '../sandbox';
import { ApiError } from './errors';
import type { MerchantMetadata, RecurringMetadata } from './fields';

export const THIRTEEN_MONTHS = 396 * DAY;

const DAYS_IN: Record<string, number> = { Year: 366, Month: 31, Week: 7, Day: 1 };

/** Finds a v1 order or agreement too, once it has been confirmed. */
export function requireChargePermission(sandbox: Sandbox, id: string): Permission {
  const permission = permissions.find(sandbox, id);
  if (permission?.confirmedAt && !permission.implicit) return permission;
  throw new ApiError('ResourceNotFound', `There is no Charge Permission ${id}.`);
}

export function chargePermission(
  sandbox: Sandbox,
  permission: Permission,
  request: AuthorizeRequest,
  metadata?: MerchantMetadata | null,
): Charge {
  const { id, kind, origin, frequency } = permission;
  actThrough(sandbox, id, 'v2');
  if (kind === 'order') return authorizeOrder(sandbox, id, request);

  const details = sellerDetails(metadata ?? metadataOf(permission));
  const charge = authorizeAgreement(sandbox, id, request, details);
  if (origin === 'v2') extendPermission(sandbox, id, recurringExpiry(sandbox, frequency));
  return charge;
}

/** Thirteen months from now, or a month after the next charge is due if that is later. */
export function recurringExpiry(sandbox: Sandbox, frequency: SellerDetails['frequency']): number {
  const days = frequency ? (DAYS_IN[frequency.unit] ?? 0) * Number(frequency.value) : 0;
  return sandbox.clock.now() + Math.max(THIRTEEN_MONTHS, (days + 30) * DAY);
}

export function metadataOf(details: SellerDetails) {
  return {
    merchantReferenceId: details.sellerOrderId ?? null,
    merchantStoreName: details.storeName ?? null,
    noteToBuyer: details.sellerNote ?? null,
    customInformation: details.customInformation ?? null,
  };
}

export function sellerDetails(metadata: MerchantMetadata): SellerDetails {
  return {
    sellerOrderId: metadata.merchantReferenceId ?? undefined,
    storeName: metadata.merchantStoreName ?? undefined,
    sellerNote: metadata.noteToBuyer ?? undefined,
    customInformation: metadata.customInformation ?? undefined,
  };
}

export function recurringMetadataOf(permission: Permission): RecurringMetadata {
  const { frequency, subscriptionAmount: amount, currency } = permission;
  return { frequency, amount: amount === undefined ? null : { amount, currency } };
}

export function recurringDetails(metadata: RecurringMetadata, currency: string): SellerDetails {
  if (metadata.amount) requireCurrency(metadata.amount, currency, 'recurringMetadata.amount');
  return {
    frequency: metadata.frequency ?? undefined,
    subscriptionAmount: metadata.amount?.amount,
  };
}

export function requireCurrency(money: Money, currency: string, field: string): void {
  if (money.currency === currency) return;
  throw new ApiError('CurrencyMismatch', `${field} is in ${money.currency}, not ${currency}.`);
}
