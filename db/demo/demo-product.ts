import type { Localized } from '@/lib/localized';
import type { ProductDraft, VariantDraft } from '../product-drafts';

type Text = Required<Localized>;

/** In minor units. */
export type Amounts = [usd: number, gbp: number, eur: number, jpy: number];

interface DemoVariant extends Partial<Pick<VariantDraft, 'options' | 'interval' | 'trialDays'>> {
  sku: string;
  stock: number;
  price: Amounts;
  was?: Amounts;
}

/** A product, less what the demo leaves at its default. */
export interface DemoProduct extends Partial<Pick<ProductDraft, 'kind' | 'featured' | 'options'>> {
  slug: string;
  category: ProductDraft['category'];
  title: Text;
  description: Text;
  /** A file in `downloads/`. Nothing is shipped for a product that has one. */
  download?: string;
  taxClass?: string;
  variants: DemoVariant[];
}

export type DemoFiles = Pick<ProductDraft, 'images' | 'downloadId'>;

export interface DemoCode {
  code: string;
  kind: 'percent' | 'free-delivery';
  value: number;
}

/** Stock for what cannot run out. */
export const PLENTY = 100_000;

export function text(en: string, de: string, ja: string): Text {
  return { en, de, ja };
}

export function idOf({ slug }: DemoProduct): string {
  return `demo-${slug}`;
}

export function toDraft(product: DemoProduct, { images, downloadId }: DemoFiles): ProductDraft {
  return {
    id: idOf(product),
    slug: product.slug,
    kind: product.kind ?? 'physical',
    ships: downloadId === null,
    title: product.title,
    description: product.description,
    category: product.category,
    vendor: '',
    tags: [],
    options: product.options ?? [],
    images,
    downloadId,
    taxClass: product.taxClass ?? 'standard',
    published: true,
    featured: product.featured ?? false,
    revision: 0,
    variants: product.variants.map(toVariantDraft),
  };
}

function toVariantDraft({ price, was, ...variant }: DemoVariant): VariantDraft {
  const at = (index: 0 | 1 | 2 | 3) => ({ amount: price[index], compareAt: was?.[index] ?? null });
  const prices = { USD: at(0), GBP: at(1), EUR: at(2), JPY: at(3) };
  return { options: [], backorder: false, interval: null, trialDays: 0, ...variant, prices };
}
