import { findPlanVariants } from '@/db/catalog';
import type { Bill, Choices, Plan } from '@/db/schema/shapes/bill';
import type { Address } from '@/lib/amazon-pay/address';
import type { CartLine } from '@/lib/cart/cart';
import { translator } from '@/lib/i18n';
import { inLanguage } from '@/lib/localized';
import type { Benefits } from '@/lib/pricing/discounts';
import { partsOf } from '@/lib/pricing/parts';
import { priceLines, type Priced } from '@/lib/pricing/price';
import { isTaxHalfway } from '@/lib/pricing/tax';
import { placeKey } from '@/lib/pricing/tax-region';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';

/** A plan before it is priced for an address. */
export type PlanOffer = Pick<Plan, 'line' | 'interval' | 'trialDays'>;

/** Every plan of the line's product that is for sale, at today's prices and in the line's quantity. */
export async function listPlanOffers(line: Plan['line']): Promise<PlanOffer[]> {
  const { currency, language } = settings();
  const variants = await findPlanVariants(line.sku, currency);
  return variants.flatMap(({ interval, trialDays, options, sku, price: unitPrice }) => {
    const variantTitle = options.map((label) => inLanguage(label, language)).join(' / ') || null;
    return interval ? { line: { ...line, sku, variantTitle, unitPrice }, interval, trialDays } : [];
  });
}

/** A cart's lines as its order charges them, and the subscription among them if there is one. */
interface Basket {
  lines: CartLine[];
  offer?: PlanOffer;
}

export async function findPlanOffer(lines: CartLine[]): Promise<Result<Basket>> {
  const [wanted, second] = lines.filter(({ kind }) => kind === 'subscription');
  if (!wanted) return { ok: true, lines };

  const t = translator('checkoutProblems');
  // A permission has one schedule, and ends with its subscription, perhaps before a pre-order ships.
  if (second) return fail('conflict', 'two-subscriptions', t('two-subscriptions'));
  if (lines.some(({ kind }) => kind === 'preorder')) {
    return fail('conflict', 'subscription-and-preorder', t('subscription-and-preorder'));
  }

  const { stock: _stock, ...line } = wanted;
  const offer = (await listPlanOffers(line)).find((other) => other.line.sku === line.sku);
  const isFree = (other: CartLine) => other === wanted && Boolean(offer?.trialDays);
  return {
    ok: true,
    offer,
    lines: lines.map((other) => (isFree(other) ? { ...other, unitPrice: 0 } : other)),
  };
}

/** Prices the order, and with it the renewals that it leads to. */
export function priceBasket(
  { lines, offer }: Basket,
  address: Address | null,
  choices: Choices,
  benefits: Benefits,
): Result<Priced> {
  const priced = priceLines(lines, address, choices, benefits);
  if (!priced.ok || !offer) return priced;
  // Downloads that begin with a parcel are taken to be billed there, until Amazon knows better.
  const { address: destination, taxRegion } = priced.bill;
  const isGuessed = destination && choices.billingAddress !== undefined;
  const guess = isGuessed && { taxRegion, taxRegionFor: placeKey(choices.billingAddress) };
  const renewals = pricePlan(offer, address, { ...choices, ...guess });
  return renewals.ok ? { ...priced, bill: { ...priced.bill, plan: renewals.plan } } : renewals;
}

/** Adds what each renewal comes to. Of the buyer's choices, only these outlast the first order. */
export function pricePlan(
  offer: PlanOffer,
  address: Address | null,
  { deliveryOption, taxRegion, taxRegionFor, billingAddress }: Choices,
): Result<{ plan: Plan }> {
  const choices = { deliveryOption, taxRegion, taxRegionFor, billingAddress };
  const priced = pricePeriod({ ...offer, choices }, address);
  return priced.ok ? { ok: true, plan: { ...offer, choices, total: priced.bill.total } } : priced;
}

/** The goods keep the price that was agreed. Delivery and tax are today's, for today's address. */
export function pricePeriod(
  { line, choices }: Pick<Plan, 'line' | 'choices'>,
  address: Address | null,
  credit = 0,
): Result<{ bill: Bill }> {
  const lines = [{ ...line, unitPrice: line.unitPrice - credit, stock: line.quantity }];
  const priced = priceLines(lines, address, choices);
  const isWithdrawn = !priced.ok && priced.code === 'unknown-delivery';
  const final = isWithdrawn
    ? priceLines(lines, address, { ...choices, deliveryOption: undefined })
    : priced;
  return final.ok && credit > 0 ? { ok: true, bill: roundHalfDown(final.bill) } : final;
}

/** Half a cent of tax was rounded up when the credit was paid in, and is not charged again. */
function roundHalfDown(bill: Bill): Bill {
  const [line] = bill.lines;
  const [part, ...others] = partsOf(bill);
  if (!line || !part || others.length > 0 || bill.taxIncluded) return bill;
  if (!isTaxHalfway(part.price, part.taxRate ?? 0)) return bill;
  const [tax, total] = [bill.tax - 1, bill.total - 1];
  return { ...bill, tax, total, lines: [{ ...line, total }], parts: [{ ...part, tax }] };
}
