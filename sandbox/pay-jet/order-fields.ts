import type { Address } from '../buyers/address';
import { billingAddressOf } from '../buyers/buyers';
import type { Permission } from '../payments/records';
import type { Pairs } from './envelope';

/** Before confirmation the merchant sees only what the buyer's token allows. */
export function orderFields(order: Permission, scopes: string[] = []): Pairs {
  const { buyer, address, card } = order;
  const confirmed = order.confirmedAt !== null;
  const showsAddress = confirmed || scopes.includes('payments:shipping_address');
  const showsBilling = card !== null && scopes.includes('payments:billing_address');
  const billing = showsBilling ? billingAddressOf(buyer) : null;
  return {
    orderid: order.id,
    amazonstatus: order.status.state,
    buyermail: confirmed ? buyer.email : undefined,
    AddrCity: address?.city,
    AddrZip: address?.postalCode,
    AddrCountryCode: address?.countryCode,
    ...(address &&
      showsAddress && {
        addrname: address.name,
        AddrStreet: address.addressLine1,
        AddrStreet2: laterLines(address),
        phonenumber: address.phoneNumber,
      }),
    ...(billing && {
      bdaddrname: billing.name,
      bdaddrstreet: billing.addressLine1,
      bdaddrstreet2: laterLines(billing),
      bdaddrcity: billing.city,
      bdaddrzip: billing.postalCode,
      bdaddrcountrycode: billing.countryCode,
    }),
  };
}

/** The gateway has no field for a third line. */
function laterLines({ addressLine2, addressLine3 }: Address): string | undefined {
  return [addressLine2, addressLine3].filter(Boolean).join(', ') || undefined;
}
