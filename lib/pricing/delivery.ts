import type { Delivery, Line } from '@/db/schema/shapes/bill';
import type { Address } from '@/lib/amazon-pay/address';
import { regionConfig } from './store';

/** The ways to deliver these goods there, each with its price. The first is the default. */
export function deliveryOptionsFor(lines: Line[], subtotal: number, address: Address): Delivery[] {
  // A guest's street is not known when the price is, so no rule can go by one.
  const { countryCode, stateOrRegion, postalCode, city } = address;
  const parcel = {
    lines: lines.filter(({ ships }) => ships),
    subtotal,
    address: { countryCode, stateOrRegion, postalCode, city },
  };

  return regionConfig().delivery.flatMap(({ freeFrom = Infinity, priceFor, ...option }) => {
    const listed = subtotal >= freeFrom ? 0 : option.price;
    const price = priceFor ? priceFor({ ...parcel, price: listed }) : listed;
    if (price === null) return [];
    if (Number.isSafeInteger(price) && price >= 0) return { ...option, price };
    throw new Error(
      `store.config.ts: priceFor of the delivery option ${option.id} gave ${price}. ` +
        'It must give a whole number of cents, pence or yen, or null.',
    );
  });
}
