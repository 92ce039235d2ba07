/** As Amazon gave it, under Checkout v2's names. Any field can be missing. */
export type Address = Record<
  | 'name'
  | 'addressLine1'
  | 'addressLine2'
  | 'addressLine3'
  | 'city'
  | 'county'
  | 'district'
  | 'stateOrRegion'
  | 'postalCode'
  | 'countryCode'
  | 'phoneNumber',
  string | null
>;
