import { sum } from './arithmetic';
import { grossOf, type Loss, type Order } from './order';

// Goodwill and chargebacks are for nothing in particular, so every part bears its share of them.

/** The most that rounding shifts between the parts of an order, in minor units. */
export const ROUNDING = 4;

/** What was paid for a part, less what was refunded for it by name. */
export function paidFor({ units }: Order, part: number): number {
  const paid = units.filter((unit) => unit.part === part && unit.isPaid);
  return grossOf(paid) - sum(paid, ({ paidBack = 0 }) => paidBack);
}

/** That, less its share of the losses. */
export function kept(order: Order, part: number, losses = order.losses): number {
  return paidFor(order, part) - sum(losses, ({ shares }) => shares[part] ?? 0);
}

/** Goodwill leaves out what was paid for after it was asked for, as long as the rest covers it. */
export function bear(order: Order, loss: Omit<Loss, 'shares'>): void {
  const { amount, nth = Infinity } = loss;
  const later = { ...order, units: order.units.filter(({ paidAfter = 0 }) => paidAfter >= nth) };
  const all = order.bill.parts.map((_, part) => kept(order, part));
  const earlier = all.map((money, part) => Math.max(money - paidFor(later, part), 0));
  const weights = Math.round(sum(earlier, Number)) >= amount ? earlier : all;
  const whole = sum(weights, Number) || 1;
  order.losses.push({ ...loss, shares: weights.map((weight) => (amount * weight) / whole) });
}

/** For after a refund, which may have left a part less than its share of the losses. */
export function spreadAnew(order: Order): void {
  const { losses, bill } = order;
  const parts = [...bill.parts.keys()];
  const short = parts.filter(
    (part) => kept(order, part) < Math.min(paidFor(order, part), ROUNDING),
  );
  // Where some of the losses would still fit, which ones move depends on how Amazon's refunds were split.
  const isOpen = short.some((part) => paidFor(order, part) > 0);
  if (isOpen && sum(parts, (part) => kept(order, part)) >= 1) {
    order.leeway = sum(losses, ({ amount }) => amount);
  }
  if (short.every((part) => kept(order, part) > -0.5)) return;
  order.losses = [];
  for (const loss of losses) bear(order, loss);
}
