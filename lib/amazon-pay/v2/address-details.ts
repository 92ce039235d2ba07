import { takesState, type Address } from '../address';
import type { CheckoutSessionRequest } from './requests';

// An address that the buyer typed at the shop, for a button with `checkoutMode: 'ProcessOrder'`.

const WITH_STATE = ['US', 'JP'];

/** Amazon requires a phone number. Its own plugins send this for want of one. */
const NO_PHONE = '0';

/** The first field that Amazon requires in the address's country, and that it lacks. */
export function missingField(address: Address): keyof Address | undefined {
  const country = address.countryCode ?? '';
  const required: (keyof Address)[] = ['name', 'addressLine1', 'postalCode', 'countryCode'];
  if (country !== 'JP') required.push('city');
  if (WITH_STATE.includes(country)) required.push('stateOrRegion');
  return required.find((field) => !address[field]);
}

/** Leaves out what is empty. Where Amazon takes no state, that goes on as the county. */
export function addressDetails({ county, district, ...address }: Address) {
  const [state, spare] = takesState(address)
    ? [address.stateOrRegion]
    : [null, address.stateOrRegion];
  const details = {
    ...address,
    stateOrRegion: state,
    districtOrCounty: county ?? district ?? spare,
    postalCode: address.postalCode?.toUpperCase(),
    phoneNumber: address.phoneNumber || NO_PHONE,
  } satisfies CheckoutSessionRequest['addressDetails'];
  return Object.fromEntries(Object.entries(details).filter(([, text]) => text));
}

/** The address as Amazon gives it back, without the stand-in for a phone number. */
export function withRealPhone(address: Address): Address {
  return address.phoneNumber === NO_PHONE ? { ...address, phoneNumber: null } : address;
}
