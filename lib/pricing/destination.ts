import { z } from 'zod';
import { takesState, type Address } from '@/lib/amazon-pay/address';
import { translator } from '@/lib/i18n';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { isRestricted } from './restrictions';
import { regionConfig } from './store';
import { subdivisions } from './subdivisions';
import { simplified } from './tax-region';

// Amazon gives its limits as "characters/bytes", and bytes satisfy both readings.
const within = (most: number) =>
  z
    .string()
    .trim()
    .refine((text) => Buffer.byteLength(text) <= most, `is over ${most} bytes long`);
const required = (most: number) => within(most).min(1);
const optional = (most: number) =>
  within(most)
    .nullish()
    .transform((text) => text || null);

/** An address that a person types at the shop, within the lengths that Amazon takes. */
export const typedAddressSchema = z.object({
  name: required(50),
  addressLine1: required(180),
  addressLine2: optional(60),
  addressLine3: optional(60),
  city: optional(50),
  county: optional(50),
  district: optional(50),
  stateOrRegion: optional(50),
  postalCode: required(20),
  countryCode: z
    .string()
    .trim()
    .toUpperCase()
    .regex(/^[A-Z]{2}$/, 'is not a two-letter code'),
  phoneNumber: optional(20),
}) satisfies z.ZodType<Address>;

/** Whether the shop delivers there. A guest's street is only known, and checked, after Confirm. */
export function checkDestination(address: Address | null): Result {
  const t = translator('checkoutProblems');
  const { shipsTo, restrictions = [] } = regionConfig();
  if (!address) return fail('invalid', 'address-needed', t('address-needed'));

  if (!shipsTo.includes(address.countryCode?.toUpperCase() ?? '')) {
    const { locale } = settings();
    const names = new Intl.DisplayNames(locale, { type: 'region' });
    const countries = new Intl.ListFormat(locale).format(
      shipsTo.map((code) => names.of(code) ?? code),
    );
    return fail('invalid', 'undeliverable', t('undeliverable-country', { countries }));
  }
  const street = [address.addressLine1, address.addressLine2, address.addressLine3];
  if (restrictions.some((name) => isRestricted(name, street))) {
    return fail('invalid', 'undeliverable', t('undeliverable-place'));
  }
  return { ok: true };
}

/**
 * Compares the address that was priced with the one that Amazon holds, as far as both go. Amazon
 * respells a typed address, and does not say in how many ways, so the spelling does not count.
 */
export function isSameDestination(priced: Address | null, held: Address | null): boolean {
  if (!priced) return true;
  if (!held) return false;
  const area = (a: Address) =>
    [a.city, stateOf(a), a.postalCode, a.countryCode].map(simplified).join();
  const door = (a: Address) =>
    [a.name, ...streetOf(a).split(/[^\p{L}\p{M}\p{N}]/u)].map(simplified).filter(Boolean).join();
  const isPartial = !streetOf(priced) || !streetOf(held);
  return area(priced) === area(held) && (isPartial || door(priced) === door(held));
}

/** By its code where it has one. Amazon keeps none for some countries. */
function stateOf(address: Address): string {
  const written = takesState(address) ? simplified(address.stateOrRegion) : '';
  const states = Object.entries(subdivisions[address.countryCode?.toUpperCase() ?? ''] ?? {});
  if (states.some(([code]) => code.toLowerCase() === written)) return written;
  const [code] =
    states.find(([, names]) => names.split('/').map(simplified).includes(written)) ?? [];
  return code ? simplified(code) : written;
}

function streetOf({ addressLine1, addressLine2, addressLine3 }: Address): string {
  return joined([addressLine1, addressLine2, addressLine3]);
}

function joined(parts: (string | null)[]): string {
  return parts.flatMap((part) => part?.trim() || []).join('\n');
}
