import { isDeepStrictEqual } from 'node:util';
import type { Address } from '../buyers/address';
import { addressBook, type Buyer } from '../buyers/buyers';
import { TEST_CARDS, type TestCard } from '../buyers/cards';
import { choiceList, type Choice } from './choices';

/** Posts the buyer's key as `buyer`. */
export function buyerPicker(buyers: Buyer[], selectedKey?: string) {
  const choices = buyers.map(({ key, name, email, about }) => ({
    value: key,
    title: name,
    detail: `${email} · ${about}`,
  }));
  return choiceList('buyer', 'Test buyer', choices, selectedKey);
}

/** Posts a position in the buyer's address book as `address`; `addressAt` reads it back. */
export function addressChooser(
  buyer: Buyer,
  selected?: Address | null,
  isDeliverable: (address: Address) => boolean = () => true,
) {
  const choices: Choice[] = addressBook(buyer).map(({ address, label }, position) => ({
    ...describeAddress(address),
    value: String(position),
    ...(isDeliverable(address)
      ? { hint: label }
      : { hint: 'The shop does not deliver here', disabled: true }),
  }));
  if (!selected) return choiceList('address', 'Delivery address', choices);

  const position = addressBook(buyer).findIndex((it) => isDeepStrictEqual(it.address, selected));
  // The control API can set an address that is in nobody's book.
  if (position < 0) choices.unshift({ ...describeAddress(selected), value: '-1', hint: 'Current' });
  return choiceList('address', 'Delivery address', choices, String(position));
}

export function addressAt(buyer: Buyer, position: string): Address | undefined {
  return addressBook(buyer).find((_, each) => String(each) === position)?.address;
}

/** Posts the card's last four digits as `card`. With `''` selected, none is. */
export function cardChooser(selectedTail?: string) {
  const choices = TEST_CARDS.map((card) => ({ ...describeCard(card), value: card.tail }));
  return choiceList('card', 'Card', choices, selectedTail);
}

export function describeAddress(address: Address): Omit<Choice, 'value'> {
  const { name, addressLine1, addressLine2, addressLine3, district, city, county } = address;
  const street = [addressLine1, addressLine2, addressLine3, district, city, county];
  const parts = [...street, address.stateOrRegion, address.postalCode, address.countryCode];
  return { title: name ?? 'No name', detail: parts.filter((part) => part?.trim()).join(', ') };
}

export function describeCard({ brand, tail, effect }: TestCard): Omit<Choice, 'value'> {
  return { title: `${brand} ending in ${tail}`, detail: effect };
}
