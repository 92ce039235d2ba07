import type { Bill, Choices, Delivery } from '@/db/schema/shapes/bill';
import type { Address } from '@/lib/amazon-pay/address';
import type { CartLine } from '@/lib/cart/cart';
import { subtotalOf } from '@/lib/cart/lines';
import { translator } from '@/lib/i18n';
import { sum } from '@/lib/money';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';
import { deliveryOptionsFor } from './delivery';
import { checkDestination } from './destination';
import { discountsOn, type Benefits } from './discounts';
import { grossOf } from './parts';
import { splitIntoParts } from './split';
import { regionConfig } from './store';
import { findTaxPlace, type RegionQuestion } from './tax-region';

export interface Priced {
  bill: Bill;
  deliveryOptions: Delivery[];
  /** Until the buyer answers it, the bill has the shop's home rate. */
  question?: RegionQuestion;
}

/** Prices goods for an address. No other code in the shop works out a total. */
export function priceLines(
  lines: CartLine[],
  givenAddress: Address | null,
  choices: Choices,
  benefits: Benefits = {},
): Result<Priced> {
  const t = translator('checkoutProblems');
  const { tax: taxTable, giftWraps } = regionConfig();
  const ships = lines.some((line) => line.ships);
  const address = ships ? givenAddress : null;

  const destination = ships ? checkDestination(address) : null;
  if (destination && !destination.ok) return destination;
  const found = findTaxPlace(address, choices);
  if (!found.ok) return found;
  const { place, question } = found;

  const subtotal = subtotalOf(lines);
  const deliveryOptions = address ? deliveryOptionsFor(lines, subtotal, address) : [];
  if (ships && deliveryOptions.length === 0) {
    return fail('invalid', 'undeliverable', t('undeliverable-goods'));
  }
  const wanted = choices.deliveryOption ?? deliveryOptions[0]?.id;
  const delivery = deliveryOptions.find(({ id }) => id === wanted) ?? null;
  if (ships && !delivery) return fail('invalid', 'unknown-delivery', t('unknown-delivery'));

  const wrap = ships ? giftWraps.find(({ id }) => id === choices.giftWrap) : undefined;
  if (choices.giftWrap && !wrap) return fail('invalid', 'unknown-wrap', t('unknown-wrap'));

  const costs = { goods: subtotal, delivery: delivery?.price ?? 0, wrapping: wrap?.price ?? 0 };
  const discounts = discountsOn(costs, benefits);
  const purchase = { lines, delivery: delivery?.price, giftWrap: wrap?.price };
  const parts = splitIntoParts(purchase, discounts, taxTable, place.taxRegion);
  const grosses = parts.map((part) => grossOf(part, { taxIncluded: taxTable.included }));

  const bill: Bill = {
    currency: settings().currency,
    lines: lines.map(({ stock: _stock, ...line }, index) => ({
      ...line,
      total: grosses[index] ?? 0,
    })),
    address,
    delivery,
    giftWrap: wrap ? { id: wrap.id, name: wrap.name, price: wrap.price } : null,
    ...place,
    subtotal,
    promo: discounts.promo,
    points: discounts.points,
    tax: sum(parts, ({ tax }) => tax),
    taxIncluded: taxTable.included,
    total: sum(grosses, Number),
    pointsToEarn: Math.floor((subtotal - discounts.offGoods) / store.points.earnedPer),
    parts,
  };
  return { ok: true, bill, deliveryOptions, question };
}
