import type { Sum } from './bill';

export interface Seller {
  name: string;
  address: string[];
  taxNumber: string | null;
  register: string | null;
  email: string;
}

/** On a credit note the amounts are what goes back, and so are positive too. */
export interface InvoiceLine extends Sum {
  description: string;
  sku: string | null;
  /** As the shop listed it, before a code and points. */
  unitPrice: number | null;
  /** In percent. Null where the bill did not keep it, or the money is on no part. */
  taxRate: number | null;
}

/** All that a document says. It needs neither the order nor the configuration to be shown. */
export interface InvoiceContent {
  locale: string;
  /** The headings, as `messages/` had them on the day. */
  words: Record<InvoiceWord, string>;
  seller: Seller;
  buyer: { name: string | null; email: string | null; address: string[] };
  deliveredTo: string[];
  orderNumber: string;
  orderedOn: string;
  /** The day on which the books have it. */
  bookedOn: string;
  /** Null on a credit note, and for goods that were paid ahead. */
  suppliedOn: string | null;
  /** The numbers of the invoices that a credit note corrects. */
  corrects: string[];
  lines: InvoiceLine[];
  notes: string[];
}

type InvoiceWord =
  | 'title'
  | 'bookedOn'
  | 'number'
  | 'issuedOn'
  | 'order'
  | 'orderedOn'
  | 'suppliedOn'
  | 'corrects'
  | 'seller'
  | 'taxNumber'
  | 'buyer'
  | 'deliveredTo'
  | 'item'
  | 'quantity'
  | 'unitPrice'
  | 'net'
  | 'taxRate'
  | 'tax'
  | 'gross'
  | 'byRate'
  | 'total';
