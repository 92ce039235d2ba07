import { toDecimal } from '@/lib/money';
import type { Product } from './model/story';
import { SCARCE } from './rounds';
import type { World } from './world';

/** Imports the round's price list as a merchant would, and gives the stock that it begins with. */
export async function stockUp({ terms, currency, merchants: [merchant] }: World, orders: number) {
  const upload = (name: string) =>
    merchant.upload<{ id: string }>(`/api/admin/products/downloads?name=${name}.txt`, name);

  const rows = [];
  for (const [sku, product] of Object.entries(terms.products)) {
    const [title = sku, size = ''] = sku.split('-');
    rows.push({
      title,
      option1_name: size && 'Size',
      option1_value: size,
      sku,
      price: toDecimal(product.price, currency),
      stock: sku === SCARCE ? Math.ceil(orders / 100) : 10 * orders,
      tax_class: product.taxClass,
      kind: kindOf(product),
      interval: product.interval,
      ships: product.isDownload ? 'no' : 'yes',
      download: product.isDownload && (await upload(title)).id,
    });
  }
  const file = [Object.keys(rows[0] ?? {}), ...rows.map(Object.values)].join('\n');
  await merchant.upload('/api/admin/products/import?apply=yes', file);
  return Object.fromEntries(rows.map(({ sku, stock }) => [sku, stock]));
}

function kindOf({ interval, isPreorder, isDownload }: Product): string {
  if (interval) return 'subscription';
  if (isPreorder) return 'preorder';
  return isDownload ? 'digital' : 'physical';
}
