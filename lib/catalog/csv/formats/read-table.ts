import { headingKey, type Sheet } from '@/lib/csv/read';
import { fail, type Result } from '@/lib/result';
import { columnOf } from '../columns';
import type { Row } from '../rows';
import { fieldsByKey, type Format } from './format';
import { shopify } from './shopify';
import { shopifyInventory } from './shopify-inventory';
import { simple } from './simple';
import { wooCommerce } from './woocommerce';

/** The first that recognises a file reads it. */
const formats: Format[] = [shopify, shopifyInventory, wooCommerce, simple];

/** The first three serve as examples to whoever sends a file without any. */
export const knownHeadings = [
  ...['title', 'sku', 'price'],
  ...formats.flatMap(({ headings, fallbacks = {} }) =>
    [...Object.values(headings), ...Object.values(fallbacks)].flat(),
  ),
];

interface Table {
  format: Format;
  /** The file's heading for each of our columns. */
  headings: Map<string, string>;
  ignored: string[];
  rows: Row[];
}

/** Tells whose file it is, and names its cells by our columns. */
export function readTable({ headings, rows }: Sheet): Result<Table> {
  const keys = new Set(headings.map(headingKey));
  const hasAny = (...names: string[]) => names.some((name) => keys.has(headingKey(name)));
  const format = formats.find((each) => each.recognises(hasAny)) ?? simple;
  const found = findColumns(format, headings);
  if (!found.ok) return found;

  const columns = [...found.places];
  const read = new Set(found.places.values());
  return {
    ok: true,
    format,
    headings: new Map(columns.map(([column, place]) => [column, headings[place] ?? column])),
    ignored: headings.filter((heading, place) => heading && !read.has(place)),
    rows: rows.map(({ number, cells }) => ({
      number,
      cells: Object.fromEntries(columns.map(([name, place]) => [name, toText(name, cells[place])])),
    })),
  };
}

function findColumns(format: Format, headings: string[]): Result<{ places: Map<string, number> }> {
  const fields = fieldsByKey(format.headings);
  const places = new Map<string, number>();
  for (const [place, heading] of headings.entries()) {
    const field = fields.get(headingKey(heading)) ?? format.fieldOf?.(heading, headings);
    if (!field) continue;
    const earlier = places.get(columnOf(field));
    if (earlier !== undefined) {
      const message = `The columns "${headings[earlier]}" and "${heading}" mean the same. Remove one.`;
      return fail('invalid', 'duplicate-column', message);
    }
    places.set(columnOf(field), place);
  }

  const keys = headings.map(headingKey);
  for (const [key, field] of fieldsByKey(format.fallbacks ?? {})) {
    const place = keys.indexOf(key);
    if (place >= 0 && !places.has(columnOf(field))) places.set(columnOf(field), place);
  }
  return { ok: true, places };
}

/** Only a description has lines. */
function toText(column: string, cell = ''): string {
  return column.startsWith('description') ? cell : cell.replace(/[\t\n\xa0]+/g, ' ');
}
