import { toPrice } from '@/lib/money';
import { settings } from '@/lib/settings';
import { getCart } from './cart';
import { countUnits, subtotalOf } from './lines';

export type CartView = Awaited<ReturnType<typeof viewCart>>;

/** The cart as the API gives it. Its id is a secret, and stays in the cookie. */
export async function viewCart(cartId: string | undefined) {
  const { currency } = settings();
  const lines = cartId ? (await getCart(cartId)).lines : [];
  return {
    lines: lines.map((line) => ({
      ...line,
      unitPrice: toPrice(line.unitPrice, currency),
      total: toPrice(line.unitPrice * line.quantity, currency),
    })),
    quantity: countUnits(lines),
    subtotal: toPrice(subtotalOf(lines), currency),
  };
}
