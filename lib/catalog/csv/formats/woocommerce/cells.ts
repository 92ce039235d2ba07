import { decodeEntities } from '../../html';
import { cellOf, withCells, type Row } from '../../rows';

/** WooCommerce puts commas between values, and a backslash before a comma inside one. */
export function listIn(row: Row, field: string): string[] {
  return cellOf(row, field)
    .split(/(?<!\\),/)
    .map((value) => decodeEntities(value.replaceAll('\\,', ',').trim()))
    .filter(Boolean);
}

/** These are whole numbers, which some programs save again as `1.0`. */
export function withPlainFlags(row: Row): Row {
  const flags = ['id', 'published', 'featured', 'in_stock', 'backorders'];
  const plain = flags.map((field) => [field, cellOf(row, field).replace(/[.,]0+$/, '')] as const);
  return withCells(row, Object.fromEntries(plain));
}

/** Of `simple, downloadable, virtual`, the part that is not a mere flag. */
export function typeOf(row: Row): string {
  const types = listIn(row, 'type').map((type) => type.toLowerCase());
  const type = types.find((each) => each !== 'downloadable' && each !== 'virtual');
  if (type?.endsWith('variation')) return 'variation';
  return type ?? (cellOf(row, 'parent') ? 'variation' : 'simple');
}

export function isFlagged(row: Row, flag: 'downloadable' | 'virtual'): boolean {
  return cellOf(row, 'type').toLowerCase().includes(flag);
}

/** By their names, since a variation need not number them as its product does. */
export function attributesOf(row: Row): Map<string, { value: string; isVisible: boolean }> {
  const fields = Object.keys(row.cells).filter((field) => /^attribute\d+_name$/.test(field));
  return new Map(
    fields.flatMap((field) => {
      const name = decodeEntities(cellOf(row, field));
      const value = decodeEntities(cellOf(row, field.replace('name', 'values'))).replaceAll(
        '\\,',
        ',',
      );
      const isVisible = cellOf(row, field.replace('name', 'visible')) !== '0';
      return name ? [[name, { value, isVisible }] as const] : [];
    }),
  );
}
