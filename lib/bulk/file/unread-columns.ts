import type { Row, Sheet } from '@/lib/csv/read';
import { fail, type Failure } from '@/lib/result';
import { toSearchText } from '@/lib/search-text';
import type { Places } from './columns';

// A quantity that is passed over charges the buyer for goods that never left.

const QUANTITY = /quant|qty|qnt|\b(qte|pcs|pieces|units)\b|menge|anzahl|stuck|数量|個数|出荷数/;
const TRACKING = /track|\btrk|consignment|waybill|\bawb|sendungsn|paketn|追跡|伝票|送リ状/;
/** With these a heading is about what was asked for, or about something beside the number. */
const ORDERED = /\b(order|ordered|purchased|to ship|stock|on hand)\b|bestell|注文/;
const BESIDE = /\b(url|link|status|date|company|provider|e ?mail)\b/;
/** Headings that are a quantity only if their cells are numbers. */
const VAGUE = /\b(shipped|sent|fulfilled|d[ie]spatched|picked|packed|delivered|count|items)\b/;

const COUNT = /^\d{1,4}([.,]0+)?$/;
/** Those of UPS, of the postal services, and the long ones of USPS and DHL. */
const PARCEL_NUMBER = /^(1Z[A-Z\d]{16}|[A-Z]{2}\d{9}[A-Z]{2}|\d{20,34})$/;

const MOST_NAMED = 500;

/** The headings of the columns that are not read. One that has none is named by its position. */
export function unreadHeadings(sheet: Sheet, places: Places): string[] {
  return unreadColumns(sheet, places, sheet.rows)
    .filter(({ heading, cells }) => heading || cells.length > 0)
    .slice(0, MOST_NAMED)
    .map(({ name }) => name);
}

export function warningsAbout(unread: string[]): string[] {
  return unread.flatMap((heading) => {
    const words = toSearchText(heading);
    if (ORDERED.test(words) && !TRACKING.test(words)) return [];
    if (QUANTITY.test(words)) return `"${heading}" looks like a quantity, and is not read.`;
    return TRACKING.test(words) ? `"${heading}" looks like tracking, and is not read.` : [];
  });
}

/** Refuses the file if an unread column may say what left in these rows, or in which parcel. */
export function checkUnread(sheet: Sheet, places: Places, shipping: Row[]): Failure | null {
  const { sku, quantity, trackingNumber } = places;
  for (const { name, cells } of unreadColumns(sheet, places, shipping)) {
    if (cells.length === 0) continue;
    const words = toSearchText(name);

    const mayBeQuantity = VAGUE.test(words) || (sku && !quantity);
    const isQuantity =
      QUANTITY.test(words) || (mayBeQuantity && cells.every((cell) => COUNT.test(cell)));
    const isOutranked = quantity && (quantity.rank === 0 || ORDERED.test(words));
    if (isQuantity && !isOutranked) return unclear(name, 'a quantity', 'quantity shipped');

    const isTracking =
      (TRACKING.test(words) && !BESIDE.test(words)) ||
      cells.every((cell) => PARCEL_NUMBER.test(cell));
    if (isTracking && !trackingNumber) {
      return unclear(name, 'a tracking number', 'tracking number');
    }
  }
  return null;
}

function unreadColumns({ headings }: Sheet, places: Places, rows: Row[]) {
  const columns = headings.map((heading, index) => {
    const name = heading.replace(/\p{Cc}/gu, ' ').slice(0, 100) || `Column ${index + 1}`;
    return { heading, name, cells: new Array<string>() };
  });
  for (const { cells } of rows) {
    for (const [index, cell] of cells.entries()) if (cell) columns[index]?.cells.push(cell);
  }
  const read = Object.values(places).map(({ index }) => index);
  return columns.filter((_, index) => !read.includes(index));
}

function unclear(name: string, what: string, heading: string): Failure {
  const message = `The column "${name}" looks like ${what}, but the shop does not know that heading. Name it "${heading}" if that is what it holds, or else remove it.`;
  return fail('invalid', 'unclear-column', message);
}
