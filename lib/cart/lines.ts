import type { Line } from '@/db/schema/shapes/bill';
import { unitsForSale } from '@/lib/catalog/stock';
import { sum } from '@/lib/money';

// What the server and the browser both know of a cart. Nothing here touches either.

export const MAX_QUANTITY = 999;
export const MAX_LINES = 100;

/** At today's price. */
export interface CartLine extends Line {
  /** The most that can be bought. Null where there is no such limit. */
  stock: number | null;
}

export type CartChange =
  { type: 'add'; line: CartLine } | { type: 'set'; sku: string; quantity: number };

/** The lines as they will be once the server has agreed to the change. */
export function applyChange(lines: readonly CartLine[], change: CartChange): CartLine[] {
  if (change.type === 'set') {
    return lines
      .map((line) => (line.sku === change.sku ? { ...line, quantity: change.quantity } : line))
      .filter((line) => line.quantity > 0);
  }
  const { sku, quantity } = change.line;
  const held = lines.find((line) => line.sku === sku);
  if (!held) return [...lines, change.line];
  return applyChange(lines, { type: 'set', sku, quantity: held.quantity + quantity });
}

export function isShort(line: CartLine): boolean {
  return line.quantity > unitsForSale(line);
}

export function countUnits(lines: readonly CartLine[]): number {
  return sum(lines, (line) => line.quantity);
}

export function subtotalOf(lines: readonly CartLine[]): number {
  return sum(lines, (line) => line.unitPrice * line.quantity);
}
