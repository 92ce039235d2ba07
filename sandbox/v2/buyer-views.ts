import { billingAddressOf, type Buyer } from '../buyers/buyers';
import { findCard } from '../buyers/cards';

// What a checkout tells the merchant about the buyer, which depends on its scopes.

const DEFAULT_SCOPES = ['name', 'email', 'phoneNumber'];

export function buyerView(buyer: Buyer, scopes?: string[] | null) {
  const allows = (scope: string) => (scopes ?? DEFAULT_SCOPES).includes(scope);
  return {
    buyerId: buyer.id,
    name: allows('name') ? buyer.name : null,
    email: allows('email') ? buyer.email : null,
    phoneNumber: allows('phoneNumber') ? buyer.phone : null,
    primeMembershipTypes: null,
  };
}

/** A checkout with nothing to ship gets the billing address without asking. */
export function billingAddressView(
  buyer: Buyer,
  checkout: { needsAddress: boolean; scopes?: string[] | null },
) {
  const shared = !checkout.needsAddress || checkout.scopes?.includes('billingAddress');
  return shared ? billingAddressOf(buyer) : null;
}

export function paymentDescriptor(tail: string | null): string | null {
  const card = findCard(tail);
  return card ? `${card.brand} ****${card.tail} (Amazon Pay)` : null;
}
