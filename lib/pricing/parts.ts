import type { Bill, Part } from '@/db/schema/shapes/bill';
import { allocate, share } from '@/lib/money';
import { taxOn } from './tax';

/** The lines, then delivery, then gift wrap. */
export function partsOf(bill: Bill): Part[] {
  return bill.parts ?? deriveParts(bill);
}

/** What the part costs the buyer. */
export function grossOf(part: Part, { taxIncluded }: Pick<Bill, 'taxIncluded'>): number {
  return part.price - part.promo - part.points + (taxIncluded ? 0 : part.tax);
}

/** The tax in a further amount that is taxed like the part. */
export function taxWithin(gross: number, part: Part | undefined, bill: Bill): number {
  if (!part) return 0;
  if (part.taxRate !== null) return taxOn(gross, part.taxRate, true);
  // The first release stored no rate. It had only one, which shows in the bill's total.
  const isTaxed = bill.tax > 0 && (bill.taxIncluded || part.tax > 0);
  return isTaxed ? share(gross, bill.tax, bill.total) : 0;
}

/**
 * A bill of the first release has one tax rate and no parts. It does not say whether its code was
 * for delivery, or delivery was taxed, so the reading counts that gives its lines their totals.
 */
function deriveParts(bill: Bill): Part[] {
  const readings = [false, true].flatMap((isCodeForDelivery) =>
    // Tax that is included leaves no trace in a total. Where prices include it, delivery has it too.
    (bill.taxIncluded ? [true] : [false, true]).map((isDeliveryTaxed) =>
      readParts(bill, isCodeForDelivery, isDeliveryTaxed),
    ),
  );
  const fits = (parts: Part[]) =>
    parts.every((part, index) => {
      const gross = grossOf(part, bill);
      return gross >= 0 && gross === (bill.lines[index]?.total ?? gross);
    });
  return readings.find(fits) ?? readParts(bill, false, bill.taxIncluded);
}

function readParts(bill: Bill, isCodeForDelivery: boolean, isDeliveryTaxed: boolean): Part[] {
  const promo = bill.promo?.amount ?? 0;
  const offDelivery = isCodeForDelivery ? promo : 0;
  const prices = bill.lines.map(({ unitPrice, quantity }) => unitPrice * quantity);
  const discounts = allocate(promo - offDelivery + (bill.points?.amount ?? 0), prices);
  const promos = allocate(promo - offDelivery, discounts);
  const taxes = allocate(bill.tax, [
    ...prices.map((price, index) => price - (discounts[index] ?? 0)),
    bill.giftWrap?.price ?? 0,
    isDeliveryTaxed ? Math.max(0, (bill.delivery?.price ?? 0) - offDelivery) : 0,
  ]);

  const parts = bill.lines.map(({ sku, quantity }, index): Part => {
    const [price = 0, discount = 0, promo = 0, tax = 0] = [prices, discounts, promos, taxes].map(
      (amounts) => amounts[index],
    );
    return {
      of: 'line',
      sku,
      quantity,
      price,
      promo,
      points: discount - promo,
      taxRate: null,
      tax,
    };
  });
  const [onWrap = 0, onDelivery = 0] = taxes.slice(-2);
  const service = { sku: null, quantity: 1, points: 0, taxRate: null };
  if (bill.delivery) {
    const { price } = bill.delivery;
    parts.push({ ...service, of: 'delivery', price, promo: offDelivery, tax: onDelivery });
  }
  if (bill.giftWrap) {
    parts.push({ ...service, of: 'gift-wrap', price: bill.giftWrap.price, promo: 0, tax: onWrap });
  }
  return parts;
}
