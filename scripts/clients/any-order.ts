import { toDecimal } from '@/lib/money';
import type { RegionConfig } from '@/lib/pricing/store-config';
import type { Currency } from '@/lib/regions';
import type { Merchant } from './merchant';
import type { Choices } from './replies';
import type { Choice } from './sandbox-control';
import type { Shopper } from './shopper';

// For ordering in a shop of which nothing is known but its own store.config.ts.

/** Something that the shop sells, once. Where there is nothing, the merchant adds it first. */
export async function findGoods(
  { shopper, merchant, currency }: { shopper: Shopper; merchant: Merchant; currency: Currency },
  { shipsTo }: RegionConfig,
) {
  const kind = shipsTo.length > 0 ? 'physical' : 'digital';
  async function find() {
    const products = (await shopper.products()).filter((product) => product.kind === kind);
    const goods = products.flatMap(({ slug, title, variants: [first] }) =>
      first && first.stock !== 0 ? { slug, title, sku: first.sku, kind } : [],
    );
    return goods[0];
  }

  const found = await find();
  if (found) return found;
  const path = '/api/admin/products';
  const file =
    kind === 'digital' &&
    (await merchant.upload<{ id: string }>(`${path}/downloads?name=sample.txt`, 'A sample'));
  const row = ['Sample', 'SAMPLE', toDecimal(1999, currency), 9, kind, file ? file.id : ''];
  await merchant.upload(
    `${path}/import?apply=yes`,
    `title,sku,price,stock,kind,download\n${row.join()}`,
  );
  const added = await find();
  if (!added) throw new Error('The shop does not list the product that was added.');
  return added;
}

/** What a buyer picks at Amazon, and enters in the shop, for the store to take their order. */
export function anyBuyer({ shipsTo, tax, checkoutFields = [] }: RegionConfig) {
  const [countryCode = tax.home.slice(0, 2)] = shipsTo;
  const state = Object.keys(tax.percent).find((code) => code.startsWith(`${countryCode}-`));
  const address = {
    name: 'Tess Testbuyer',
    addressLine1: '1 Example Street',
    city: 'Exampleton',
    stateOrRegion: state?.slice(3),
    postalCode: '10115',
    countryCode,
    phoneNumber: '0',
  };
  const choice: Choice = { address: shipsTo.length > 0 ? address : null, billingAddress: address };
  const choices: Choices = {
    fields: Object.fromEntries(checkoutFields.map(({ id, example }) => [id, example])),
  };
  return { choice, choices };
}
