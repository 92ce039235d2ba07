import { z } from 'zod';
import { textOrNumber } from './fields';
import type { MwsAddress } from './v1/replies';

// An empty line stays empty: Finalize wants the very address that Amazon shared.
const line = textOrNumber.nullable().catch(null);

/** An address as Amazon gave it, under Checkout v2's names. Any field can be missing. */
export const addressSchema = z.object({
  name: line,
  addressLine1: line,
  addressLine2: line,
  addressLine3: line,
  city: line,
  county: line,
  district: line,
  stateOrRegion: line,
  postalCode: line,
  countryCode: line,
  phoneNumber: line,
});

export type Address = z.output<typeof addressSchema>;

export function fromMwsAddress(address: MwsAddress): Address {
  return {
    name: address.Name,
    addressLine1: address.AddressLine1,
    addressLine2: address.AddressLine2,
    addressLine3: address.AddressLine3,
    city: address.City,
    county: address.County,
    district: address.District,
    stateOrRegion: address.StateOrRegion,
    postalCode: address.PostalCode,
    countryCode: address.CountryCode,
    phoneNumber: address.Phone,
  };
}
