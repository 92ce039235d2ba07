import {
  countOtherCartLines,
  deleteCartLine,
  deleteCartsIdleSince,
  findCartLines,
  findLineFacts,
  raiseCartLine,
  updateCartLine,
} from '@/db/carts';
import { findStockForSale } from '@/db/catalog';
import { transaction } from '@/db/connection';
import { findUnsettledOrderOfCart } from '@/db/orders';
import type { Line } from '@/db/schema/shapes/bill';
import { unitsForSale } from '@/lib/catalog/stock';
import { DAY, fromNow, now } from '@/lib/clock';
import { translator } from '@/lib/i18n';
import { inLanguage } from '@/lib/localized';
import { fail, type Failure, type FailureKind, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { isShort, MAX_LINES, MAX_QUANTITY, type CartLine } from './lines';

export type { CartLine };

export interface Cart {
  id: string;
  lines: CartLine[];
}

const problems = {
  'unknown-sku': 'not-found',
  'not-in-cart': 'not-found',
  'invalid-quantity': 'invalid',
  'out-of-stock': 'conflict',
  'cart-full': 'conflict',
} satisfies Record<string, FailureKind>;

type CartProblem = keyof typeof problems;

export async function getCart(cartId: string): Promise<Cart> {
  const rows = await findCartLines(cartId, settings().currency);
  const lines = rows.map(({ backorder, stock, ...row }) => ({
    ...inShopWords(row),
    stock: backorder ? null : stock,
  }));
  return { id: cartId, lines: lines.some(isShort) ? await withHeldStock(cartId, lines) : lines };
}

/** The line as the catalogue has it today, at its old price. A deleted variant's stays as it was. */
export async function lineOfToday(line: Line): Promise<Line> {
  const facts = await findLineFacts(line.sku);
  return facts ? { ...line, ...inShopWords(facts), kind: line.kind } : line;
}

type Facts = NonNullable<Awaited<ReturnType<typeof findLineFacts>>>;

function inShopWords<Row extends Facts>({ title, options, images, ...rest }: Row) {
  const { language } = settings();
  return {
    ...rest,
    title: inLanguage(title, language),
    variantTitle: options.map((label) => inLanguage(label, language)).join(' / ') || null,
    image: images[0]?.src ?? null,
  };
}

/** What the cart's own unfinished order holds counts as stock: placing a new one gives it back. */
async function withHeldStock(cartId: string, lines: CartLine[]): Promise<CartLine[]> {
  const held = (await findUnsettledOrderOfCart(cartId))?.bill.lines ?? [];
  const heldOf = (sku: string) => held.find((line) => line.sku === sku)?.quantity ?? 0;
  return lines.map((line) =>
    line.stock === null ? line : { ...line, stock: line.stock + heldOf(line.sku) },
  );
}

/** A cart reserves nothing: stock is only taken when the order is placed. */
export async function addToCart(
  cartId: string,
  sku: string,
  quantity: number,
): Promise<Result<unknown, CartProblem>> {
  if (!isQuantity(quantity)) return refuse('invalid-quantity');

  return transaction(async () => {
    const variant = await findStockForSale(sku, settings().currency);
    if (!variant) return refuse('unknown-sku');
    const others = await countOtherCartLines(cartId, sku);
    if (others.lines >= MAX_LINES) return refuse('cart-full');

    const stock = unitsForSale(variant);
    // Lines stand in the order of their coming, also when they come in one millisecond.
    const addedAt = new Date(Math.max(now().getTime(), Number(others.lastAddedAt) + 1));
    const line = { cartId, sku, quantity, addedAt };
    if (await raiseCartLine(line, Math.min(stock, MAX_QUANTITY))) return { ok: true };
    return refuse(stock > MAX_QUANTITY ? 'invalid-quantity' : 'out-of-stock', stock);
  });
}

/** Zero removes the line. Lowering always works, even while the line is still above the stock. */
export async function setQuantity(
  cartId: string,
  sku: string,
  quantity: number,
): Promise<Result<unknown, CartProblem>> {
  if (quantity === 0) {
    await deleteCartLine(cartId, sku);
    return { ok: true };
  }
  if (!isQuantity(quantity)) return refuse('invalid-quantity');

  const line = (await getCart(cartId)).lines.find((held) => held.sku === sku);
  if (!line) return refuse('not-in-cart');
  const stock = unitsForSale(line);
  if (quantity > Math.max(stock, line.quantity)) return refuse('out-of-stock', stock);
  await updateCartLine(cartId, { sku, quantity });
  return { ok: true };
}

/** Carts that have had no new item for a year. Their cookies have most likely expired long ago. */
export async function deleteAbandonedCarts(): Promise<number> {
  return deleteCartsIdleSince(fromNow(-365 * DAY));
}

export function isCartProblem(code: unknown): code is CartProblem {
  return typeof code === 'string' && Object.hasOwn(problems, code);
}

export function describeCartProblem(code: CartProblem, stock: number): string {
  const limits = { maxQuantity: MAX_QUANTITY, maxLines: MAX_LINES };
  return translator('cart.problems')(code, { stock, ...limits });
}

function refuse(code: CartProblem, stock = 0): Failure<CartProblem> {
  const details = code === 'out-of-stock' ? { stock } : undefined;
  return fail(problems[code], code, describeCartProblem(code, stock), details);
}

function isQuantity(quantity: number): boolean {
  return Number.isInteger(quantity) && quantity >= 1 && quantity <= MAX_QUANTITY;
}
