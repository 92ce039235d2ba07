import { toDecimal } from '@/lib/money';
import { settings } from '@/lib/settings';
import { productPath } from './paths';
import type { Product } from './products';

/** The product as search engines read it, safe to put inside a script element. */
export function productJsonLd(product: Product): string {
  const { appUrl, currency } = settings();
  const url = appUrl + productPath(product.slug);
  const available = product.kind === 'preorder' ? 'PreOrder' : 'InStock';

  return JSON.stringify({
    '@context': 'https://schema.org',
    '@type': 'Product',
    name: product.title,
    description: product.description,
    image: product.images.map(({ src }) => (src.startsWith('/') ? appUrl + src : src)),
    url,
    offers: product.variants.map(({ sku, price, stock }) => ({
      '@type': 'Offer',
      sku,
      price: toDecimal(price, currency),
      priceCurrency: currency,
      availability: `https://schema.org/${stock > 0 ? available : 'OutOfStock'}`,
    })),
  }).replaceAll('<', '\\u003c');
}
