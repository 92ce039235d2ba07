import { ownHeadings } from '../columns';
import type { Format } from './format';

/** Our own columns, and what people call them in a spreadsheet of theirs. */
export const simple = {
  source: 'simple',
  recognises: () => true,
  headings: {
    ...Object.fromEntries(ownHeadings.map((heading) => [heading, [heading]])),
    title: ['title', 'name'],
    handle: ['handle', 'slug'],
    stock: ['stock', 'quantity', 'qty'],
    taxable: ['taxable', 'Charge tax', 'Variant Taxable', 'Tax status'],
  },
  fallbacks: {
    title: [
      ...['Product name', 'Product title', 'Item name', 'Item title'],
      ...['Titel', 'Produktname', 'Artikelname', '商品名'],
    ],
    sku: ['Product SKU', 'Item SKU', 'Artikelnummer', '商品コード'],
    price: ['Product price', 'Retail price', 'Selling price', 'Preis', '価格', '販売価格'],
    stock: [
      ...['Stock quantity', 'Stock qty', 'Stock level', 'Quantity in stock', 'On hand'],
      ...['Bestand', 'Lagerbestand', '在庫数'],
    ],
    description: ['Product description', 'Beschreibung', '商品説明'],
    category: ['Categories', 'Product category', 'Product type', 'Kategorie', 'カテゴリー'],
    vendor: ['Brand', 'Manufacturer', 'Marke', 'Hersteller', 'ブランド'],
    image: ['Image URL'],
  },
} satisfies Format;
