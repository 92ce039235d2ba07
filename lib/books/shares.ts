import type { Share, Sum } from '@/db/schema/shapes/bill';
import { share, sum } from '@/lib/money';

// The arithmetic of some units of a part, with their money and the tax in it.

export function total(sums: readonly Sum[]): Sum {
  return {
    quantity: sum(sums, ({ quantity }) => quantity),
    gross: sum(sums, ({ gross }) => gross),
    tax: sum(sums, ({ tax }) => tax),
  };
}

export function minus(from: Sum, ...taken: Sum[]): Sum {
  const { quantity, gross, tax } = total(taken);
  return { quantity: from.quantity - quantity, gross: from.gross - gross, tax: from.tax - tax };
}

export const NOTHING = total([]);

export function isNothing({ quantity, gross, tax }: Sum): boolean {
  return quantity === 0 && gross === 0 && tax === 0;
}

/** Rounding falls so that all the units add up to the whole exactly. */
export function firstUnits(whole: Sum, quantity: number): Sum {
  const worth = (amount: number) => share(amount, quantity, whole.quantity);
  return { quantity, gross: worth(whole.gross), tax: worth(whole.tax) };
}

/** The same units for no more than `money`, with their tax in proportion. */
export function atMost<Some extends Sum>(some: Some, money: number): Some {
  if (some.gross <= money) return some;
  const gross = Math.max(0, money);
  return { ...some, gross, tax: gross && share(some.tax, gross, some.gross) };
}

/** What the money pays for. It fills the shares in order, and a unit counts once it is full. */
export function fill<Some extends Share>(shares: Some[], money: number): Some[] {
  if (money >= total(shares).gross) return shares;
  return stretch(shares, money).flatMap((paid, index) => {
    const asked = shares[index] ?? paid;
    if (paid.gross === 0) return [];
    let { quantity } = asked;
    while (quantity > 0 && firstUnits(asked, quantity).gross > paid.gross) quantity -= 1;
    return { ...paid, quantity };
  });
}

/** All of the units, with the money for as long as it lasts. */
export function stretch<Some extends Share>(shares: Some[], money: number): Some[] {
  return shares.map((some, index) => atMost(some, money - total(shares.slice(0, index)).gross));
}
