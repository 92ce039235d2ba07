import type { ProductImage } from '@/db/schema/catalog';
import { settings } from '@/lib/settings';
import { limits } from '../editing/limits';
import { isImageAddress } from '../editing/product-rules';
import { readCount } from '../editing/typed-values';
import { uploadPath } from '../pictures/sizes';
import type { Known } from './known';
import type { ProductSheet } from './product-sheet';
import { cellOf, type Row } from './rows';

/** The file's pictures replace the gallery, if it has any. Each comes with its first row. */
export function readImages(sheet: ProductSheet, rows: Row[], saved: ProductImage[], known: Known) {
  const images = new Map<string, ProductImage>();
  const imageRows: Row[] = [];
  for (const row of inGalleryOrder(sheet, rows)) {
    const address = addressIn(sheet, row);
    const copy = known.copies.get(address);
    const src = copy ? uploadPath(copy) : address;
    const isNew = !images.has(src);
    // Two addresses can turn out to be one picture.
    if (copy && !isNew) continue;
    if (sheet.isForeign && !isImageAddress(src)) {
      sheet.note(row, 'The picture has no web address, so it is left out', src);
    } else if (sheet.isForeign && isNew && images.size === limits.images) {
      sheet.note(row, `Pictures after the first ${limits.images} are left out`, src);
    } else {
      const before = images.get(src) ?? saved.find((image) => image.src === src);
      images.set(src, { src, alt: sheet.text([row], 'image_alt', before?.alt) });
      if (isNew) imageRows.push(row);
    }
  }
  return { images: images.size > 0 ? [...images.values()] : saved, imageRows };
}

function inGalleryOrder(sheet: ProductSheet, rows: Row[]): Row[] {
  return rows
    .filter((row) => cellOf(row, 'image'))
    .map((row) => ({ row, position: sheet.value([row], 'image_position', readCount) ?? Infinity }))
    .toSorted((a, b) => a.position - b.position)
    .map(({ row }) => row);
}

function addressIn(sheet: ProductSheet, row: Row): string {
  const address = cellOf(row, 'image').replaceAll(' ', '%20');
  // An export for Shopify gives the shop's own pictures their full address.
  const home = `${settings().appUrl}/`;
  if (address.startsWith(home)) return address.slice(home.length - 1);

  const secure = sheet.isForeign ? address.replace(/^(?:http:)?\/\//i, 'https://') : address;
  if (secure !== address) sheet.note(row, 'The picture’s address is changed to https');
  return secure;
}
