import { findVariantsForSale } from '@/db/catalog';
import { findListedProducts, type ListingFilter, type Sort } from '@/db/product-lists';
import type { Interval, ProductKind } from '@/db/schema/catalog';
import { inLanguage, type Localized } from '@/lib/localized';
import { settings } from '@/lib/settings';
import { currentEdition } from './edition';

// The catalogue as buyers see it: what is for sale, in the shop's language and currency.

export interface Product {
  id: string;
  slug: string;
  kind: ProductKind;
  ships: boolean;
  title: string;
  description: string;
  category: string | null;
  options: string[];
  images: { src: string; alt: string }[];
  variants: Variant[];
}

export interface Variant {
  sku: string;
  /** One label for each of the product's options. */
  options: string[];
  price: number;
  compareAt: number | null;
  /** Null where it is not counted. */
  stock: number | null;
  /** Sold past zero. */
  backorder: boolean;
  interval: Interval | null;
  trialDays: number;
}

export interface Category {
  slug: string;
  name: string;
  /** How many products it has for sale. */
  size: number;
}

export async function listProducts(
  filter: ListingFilter,
  { sort = 'featured', limit, offset = 0 }: { sort?: Sort; limit: number; offset?: number },
): Promise<Product[]> {
  const { region, currency } = settings();
  const rows = await findListedProducts(region, filter, { sort, limit, offset });
  const variants = await findVariantsForSale(
    rows.map(({ id }) => id),
    currency,
  );

  return rows.map(({ id, slug, kind, ships, category, ...row }) => ({
    id,
    slug,
    kind,
    ships,
    category,
    title: read(row.title),
    description: read(row.description),
    options: row.options.map(read),
    images: row.images.map(({ src, alt }) => ({ src, alt: read(alt) || read(row.title) })),
    variants: variants
      .filter(({ productId }) => productId === id)
      .map(({ productId, ...variant }) => ({ ...variant, options: variant.options.map(read) })),
  }));
}

export async function getProduct(id: string): Promise<Product | undefined> {
  const [product] = await listProducts({ ids: [id] }, { limit: 1 });
  return product;
}

/** Its neighbours in the category, made up to the number with what the shop features. */
export async function listRelatedProducts(product: Product, limit: number): Promise<Product[]> {
  const filter = { category: product.category ?? undefined, inStock: true };
  const neighbours = await listProducts(filter, { limit: limit + 1 });
  const featured = await listProducts({ inStock: true }, { limit: limit + 1 });
  const related = new Map([...neighbours, ...featured].map((other) => [other.id, other]));
  related.delete(product.id);
  return [...related.values()].slice(0, limit);
}

/** In the shop's order, or by name where there are too many to take in at a glance. */
export async function listCategories(): Promise<Category[]> {
  const categories = await inShopOrder();
  if (categories.length <= 12) return categories;
  const { compare } = new Intl.Collator(settings().locale);
  return categories.sort((a, b) => compare(a.name, b.name));
}

/** The largest, where there is no room for all. */
export async function listMainCategories(limit: number): Promise<Category[]> {
  const categories = await inShopOrder();
  if (categories.length <= limit) return categories;
  return categories.sort((a, b) => b.size - a.size).slice(0, limit);
}

async function inShopOrder(): Promise<Category[]> {
  const { categories } = await currentEdition();
  return [...categories].map(([slug, { name, size }]) => ({ slug, name: read(name), size }));
}

/** By SKU. Orders change it without a new catalogue version, so cached pages ask for it. */
export async function liveStock(productId: string): Promise<Record<string, number | null>> {
  const variants = await findVariantsForSale([productId], settings().currency);
  return Object.fromEntries(variants.map(({ sku, stock }) => [sku, stock]));
}

function read(text: Localized): string {
  return inLanguage(text, settings().language);
}
