import { toSlug } from '../../editing/typed-values';
import { fingerprint, toHandle } from '../made-names';
import type { ProductSheet } from '../product-sheet';
import { cellOf, groupRows, withCells, type Row } from '../rows';

/** Shopify tells `café` from `cafe`, and takes emoji. Such products stay apart in our addresses. */
export function withOwnHandles(sheet: ProductSheet, rows: Row[]): Row[] {
  const products = groupRows(rows, (row) => cellOf(row, 'handle').toLowerCase());
  const taken = new Set([...products.keys()].filter((given) => given === toSlug(given)));

  return [...products].flatMap(([given, siblings]) => {
    let handle = toHandle(given);
    if (handle !== given) {
      if (!handle || taken.has(handle)) handle = toSlug(`${handle} ${fingerprint(given)}`);
      taken.add(handle);
      sheet.note(siblings[0], 'The handle is respelt for the address', `${given} → ${handle}`);
    }
    return siblings.map((row) => withCells(row, { handle }));
  });
}
