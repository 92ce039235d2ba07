import { headingKey } from '@/lib/csv/read';
import { fail, type Result } from '@/lib/result';

const list = (names: string) => names.trim().split(/,\s+/);

/** `qty shipped`, `shipped qty`, and so on. */
function quantities(participles: string): string[] {
  return list('quantity, qty, units, items, pieces').flatMap((noun) =>
    list(participles).flatMap((word) => [`${noun} ${word}`, `${word} ${noun}`]),
  );
}

/**
 * Each column's headings, in ranks. Of those that a file has, the one of the best rank is read.
 * What the first release read stays ahead of the rest, so that its files keep their meaning.
 */
const spellings = {
  orderNumber: [
    list('order number, order no'),
    list('order, order id'),
    list(`order ref, order reference, order name, order num, order nr, seller order id,
      merchant order id, channel reference, Bestellnummer, Bestellnr, 注文番号`),
    list('Auftragsnummer, 受注番号, お客様管理番号'),
  ],
  action: [list('action')],
  sku: [
    list('sku'),
    list(`item sku, product sku, variant sku, lineitem sku, seller sku, merchant sku, sku code,
      sku number, Artikelnummer, Artikelnr, 商品コード`),
    list('item code, product code, stock code, item number, item no, part number, 品番'),
  ],
  quantity: [
    [
      ...quantities('shipped, ship, fulfilled, dispatched, despatched, sent'),
      ...list('Liefermenge, Versandmenge, gelieferte Menge, 出荷数, 出荷数量'),
    ],
    list('quantity, qty, item quantity, item qty, product qty, lineitem quantity, Menge, 数量'),
  ],
  /** On a refund's row it stands for the quantity, which may be that of the whole line. */
  refundQuantity: [quantities('refunded, refund'), quantities('returned, return')],
  amount: [list('amount, refund amount')],
  carrier: [
    list('carrier'),
    list(`shipping carrier, shipment carrier, carrier name, courier, courier name, tracking company,
      Versanddienstleister, Paketdienst, 配送業者, 配送会社, 運送会社`),
    list('carrier code, shipping provider, tracking provider, provider, ship via'),
  ],
  trackingNumber: [
    list('tracking number, tracking, tracking no, tracking id'),
    list(`tracking code, tracking num, tracking nr, tracking numbers, tracking ref,
      tracking reference, shipment tracking number, package tracking number, Sendungsnummer,
      Trackingnummer, 追跡番号, 伝票番号, 送り状番号, お問い合わせ番号, お問い合せ送り状No`),
    list(`consignment number, consignment no, parcel number, waybill, waybill number, awb,
      awb number, Paketnummer`),
  ],
  reference: [list('reference, refund reference')],
};

export type Column = keyof typeof spellings;

/** Where a column is, and how good its heading: 0 is the best rank. */
export type Places = Partial<Record<Column, { index: number; rank: number }>>;

export const knownHeadings = [
  ...list('order number, action, quantity shipped'),
  ...Object.values(spellings).flat(2),
];

export function findColumns(headings: string[]): Result<{ places: Places }> {
  const keys = headings.map(headingKey);
  const places: Record<string, Places[Column]> = {};
  for (const [column, ranks] of Object.entries(spellings)) {
    for (const [rank, names] of ranks.entries()) {
      const wanted = new Set(names.map(headingKey));
      const [index, other] = keys.flatMap((key, at) => (wanted.has(key) ? at : []));
      if (index === undefined) continue;
      if (other !== undefined) {
        const message = `The columns "${headings[index]}" and "${headings[other]}" mean the same. Remove one of them.`;
        return fail('invalid', 'duplicate-column', message);
      }
      places[column] = { index, rank };
      break;
    }
  }
  return { ok: true, places };
}
