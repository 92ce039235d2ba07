import { toDecimal } from '@/lib/money';
import { settings } from '@/lib/settings';
import { productPath } from './paths';
import type { Product, Variant } from './products';
import { isOnBackorder, isSoldOut } from './stock';

/** The product as search engines read it, safe to put inside a script element. */
export function productJsonLd(product: Product): string {
  const { appUrl, currency } = settings();
  const url = appUrl + productPath(product.slug);
  function availabilityOf(variant: Variant): string {
    if (isSoldOut(variant)) return 'OutOfStock';
    if (product.kind === 'preorder') return 'PreOrder';
    return isOnBackorder(variant) ? 'BackOrder' : 'InStock';
  }

  return JSON.stringify({
    '@context': 'https://schema.org',
    '@type': 'Product',
    name: product.title,
    description: product.description,
    image: product.images.map(({ src }) => (src.startsWith('/') ? appUrl + src : src)),
    url,
    offers: product.variants.map((variant) => ({
      '@type': 'Offer',
      sku: variant.sku,
      price: toDecimal(variant.price, currency),
      priceCurrency: currency,
      availability: `https://schema.org/${availabilityOf(variant)}`,
    })),
  }).replaceAll('<', '\\u003c');
}
