import { z } from 'zod';
import type { Address } from '../../buyers/address';

const area = z.strictObject({
  statesOrRegions: z.array(z.string()).nullish(),
  zipCodes: z.array(z.string()).nullish(),
});

export const deliverySpecifications = z.strictObject({
  specialRestrictions: z.array(z.enum(['RestrictPOBoxes', 'RestrictPackstations'])).nullish(),
  addressRestrictions: z
    .strictObject({
      type: z.enum(['Allowed', 'NotAllowed']),
      restrictions: z.record(z.string().regex(/^[A-Z]{2}$/), area),
    })
    .nullish(),
});

type Specifications = z.output<typeof deliverySpecifications>;

const SPECIAL_ADDRESSES = {
  RestrictPOBoxes: /\b(p\.? ?o\.? ?box|post office box|postfach)\b/i,
  RestrictPackstations: /\bpackstation\b/i,
};

export function deliversTo(specifications: Specifications | null | undefined, address: Address) {
  const { specialRestrictions, addressRestrictions } = specifications ?? {};
  const lines = [address.addressLine1, address.addressLine2, address.addressLine3].join('\n');
  if (specialRestrictions?.some((kind) => SPECIAL_ADDRESSES[kind].test(lines))) return false;
  if (!addressRestrictions) return true;

  const listed = addressRestrictions.restrictions[address.countryCode ?? ''];
  const isListed = listed !== undefined && covers(listed, address);
  return isListed === (addressRestrictions.type === 'Allowed');
}

/** A country listed with no states and no postal codes is meant whole. */
function covers(listed: z.output<typeof area>, address: Address): boolean {
  const states = listed.statesOrRegions ?? [];
  const zipCodes = listed.zipCodes ?? [];
  if (states.length + zipCodes.length === 0) return true;
  return (
    states.some((state) => state.toUpperCase() === address.stateOrRegion?.toUpperCase()) ||
    zipCodes.includes(address.postalCode ?? '')
  );
}
