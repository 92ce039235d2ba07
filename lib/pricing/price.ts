import type { Bill, Choices, Delivery } from '@/db/schema/shapes/bill';
import type { Address } from '@/lib/amazon-pay/address';
import type { CartLine } from '@/lib/cart/cart';
import { translator } from '@/lib/i18n';
import { allocate, sum } from '@/lib/money';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';
import { checkDestination } from './destination';
import { discountsOn, type Benefits } from './discounts';
import { regionConfig } from './store';
import { findTaxRegion, taxOn } from './tax';

export interface Priced {
  bill: Bill;
  deliveryOptions: Delivery[];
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
  const region = findTaxRegion(taxTable, address, choices.taxRegion);
  if (!region.ok) return region;

  const goods = lines.map(({ unitPrice, quantity }) => unitPrice * quantity);
  const subtotal = sum(goods, (amount) => amount);

  const deliveryOptions = ships ? deliveryOptionsFor(subtotal) : [];
  const wanted = choices.deliveryOption ?? deliveryOptions[0]?.id;
  const delivery = deliveryOptions.find(({ id }) => id === wanted) ?? null;
  if (ships && !delivery) return fail('invalid', 'unknown-delivery', t('unknown-delivery'));

  const wrap = ships ? giftWraps.find(({ id }) => id === choices.giftWrap) : undefined;
  if (choices.giftWrap && !wrap) return fail('invalid', 'unknown-wrap', t('unknown-wrap'));

  const costs = { goods: subtotal, delivery: delivery?.price ?? 0, wrapping: wrap?.price ?? 0 };
  const { promo, points, offGoods, offDelivery } = discountsOn(costs, benefits);
  const discountShares = allocate(offGoods, goods);
  const netGoods = goods.map((amount, index) => amount - (discountShares[index] ?? 0));
  const netDelivery = costs.delivery - offDelivery;

  // Tax is rounded once, on the whole. Each line's share is what shipping it will capture.
  const taxed = [...netGoods, costs.wrapping, taxTable.onDelivery ? netDelivery : 0];
  const tax = taxOn(
    taxTable,
    region.code,
    sum(taxed, (amount) => amount),
  );
  const addedTax = taxTable.included ? 0 : tax;
  const taxShares = allocate(addedTax, taxed);

  const bill: Bill = {
    currency: settings().currency,
    lines: lines.map(({ stock: _stock, ...line }, index) => ({
      ...line,
      total: (netGoods[index] ?? 0) + (taxShares[index] ?? 0),
    })),
    address,
    delivery,
    giftWrap: wrap ? { id: wrap.id, name: wrap.name, price: wrap.price } : null,
    taxRegion: region.code,
    subtotal,
    promo,
    points,
    tax,
    taxIncluded: taxTable.included,
    total: subtotal - offGoods + netDelivery + costs.wrapping + addedTax,
    pointsToEarn: Math.floor((subtotal - offGoods) / store.points.earnedPer),
  };
  return { ok: true, bill, deliveryOptions };
}

function deliveryOptionsFor(subtotal: number): Delivery[] {
  return regionConfig().delivery.map(({ freeFrom = Infinity, ...option }) => ({
    ...option,
    price: subtotal >= freeFrom ? 0 : option.price,
  }));
}
