import { z } from 'zod';

const field = z.string().max(180).nullable().default(null);

/** An address under its Checkout v2 field names. As at Amazon, any field may be missing. */
export const addressSchema = z.strictObject({
  name: field,
  addressLine1: field,
  addressLine2: field,
  addressLine3: field,
  city: field,
  county: field,
  district: field,
  stateOrRegion: field,
  postalCode: field,
  countryCode: field,
  phoneNumber: field,
});

export type Address = z.infer<typeof addressSchema>;
