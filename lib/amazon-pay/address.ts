import { z } from 'zod';
import { textOrNumber } from './fields';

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

const WITHOUT_STATE = ['UK', 'GB', 'SG', 'AE', 'MX'];

/** Amazon keeps no state for some countries. */
export function takesState({ countryCode }: Pick<Address, 'countryCode'>): boolean {
  return !WITHOUT_STATE.includes(countryCode ?? '');
}

type MwsField =
  | 'Name'
  | `AddressLine${1 | 2 | 3}`
  | 'City'
  | 'County'
  | 'District'
  | 'StateOrRegion'
  | 'PostalCode'
  | 'CountryCode'
  | 'Phone';

/** @public */
export function fromMwsAddress(address: Record<MwsField, string | null>): Address {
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
