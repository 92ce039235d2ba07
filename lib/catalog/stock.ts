// What the server and the browser both know of stock. Nothing here touches either.

export interface Stocked {
  /** Null where it is not counted. */
  stock: number | null;
  /** Whether it is sold past zero. */
  backorder?: boolean;
}

export const inventories = ['counted', 'backorder', 'uncounted'] as const;

export function inventoryOf({ stock, backorder }: Stocked): (typeof inventories)[number] {
  if (stock === null) return 'uncounted';
  return backorder ? 'backorder' : 'counted';
}

/** How many can be bought: without end where stock is not counted, or is sold past zero. */
export function unitsForSale({ stock, backorder }: Stocked): number {
  return stock === null || backorder ? Infinity : stock;
}

export function isSoldOut(variant: Stocked): boolean {
  return unitsForSale(variant) <= 0;
}

/** For sale, though none is on the shelf. */
export function isOnBackorder({ stock, backorder = false }: Stocked): boolean {
  return backorder && stock !== null && stock <= 0;
}
