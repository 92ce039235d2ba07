import type { Units } from '@/db/schema/shapes/order';
import { formatMoney } from '@/lib/money';
import { fail, type Failure } from '@/lib/result';
import type { OrderFile } from './order-file';

// What the merchant's actions share when they check a request and word a refusal.

export function checkUnits(units: Units[], available: Units[], which: string): Failure | null {
  for (const [index, { sku, quantity }] of units.entries()) {
    if (units.findIndex((other) => other.sku === sku) !== index) {
      return fail('invalid', 'invalid-lines', `${sku} is listed twice.`);
    }
    const most = available.find((line) => line.sku === sku)?.quantity ?? 0;
    if (quantity > most) {
      return fail('conflict', 'invalid-lines', `The order has ${most} of ${sku} ${which}.`);
    }
  }
  return null;
}

export function money({ order }: OrderFile, amount: number): string {
  return formatMoney(amount, order.bill.currency, 'en');
}
