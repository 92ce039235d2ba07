import { Link } from '@/components/ui/link';
import { Picture } from '@/components/ui/picture';
import { productPath } from '@/lib/catalog/paths';
import type { Product } from '@/lib/catalog/products';
import { unitsForSale } from '@/lib/catalog/stock';
import { translator } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import { settings } from '@/lib/settings';

interface Props {
  products: Product[];
  /** How many pictures are in view from the start, and so should not load lazily. */
  eager?: number;
}

export function ProductGrid({ products, eager = 0 }: Props) {
  return (
    <ul className="grid grid-cols-2 gap-x-4 gap-y-9 md:grid-cols-4 lg:gap-x-6 lg:gap-y-12">
      {products.map((product, index) => (
        <ProductCard key={product.id} product={product} isEager={index < eager} />
      ))}
    </ul>
  );
}

function ProductCard({ product, isEager }: { product: Product; isEager: boolean }) {
  const t = translator('catalog.card');
  const { currency, locale } = settings();
  const { variants, kind } = product;
  const [cheapest] = variants.toSorted((a, b) => a.price - b.price);
  if (!cheapest) return null;

  const price = formatMoney(cheapest.price, currency, locale);
  const hasRange = variants.some((variant) => variant.price !== cheapest.price);
  const before = (cheapest.compareAt ?? 0) > cheapest.price ? cheapest.compareAt : null;
  const isSoldOut = variants.every((variant) => unitsForSale(variant) <= 0);
  const flag = isSoldOut ? 'soldOut' : kind !== 'physical' ? kind : before && 'sale';

  return (
    <li>
      <Link href={productPath(product.slug)} className="group relative block rounded-card">
        <div className="overflow-hidden rounded-card">
          <Picture
            src={product.images[0]?.src ?? null}
            alt=""
            sizes="(min-width: 1280px) 300px, (min-width: 768px) 24vw, 46vw"
            loading={isEager ? 'eager' : 'lazy'}
            className="w-full transition duration-700 group-hover:scale-105"
          />
        </div>
        <h3 className="mt-3.5 font-display text-lg/snug wrap-break-word group-hover:text-accent">
          {product.title}
        </h3>
        <p className="mt-1 text-sm text-muted">
          {hasRange ? t('from', { price }) : price}
          {before && (
            <s className="ml-2">
              <span className="sr-only">{t('was')} </span>
              {formatMoney(before, currency, locale)}
            </s>
          )}
        </p>
        {flag && (
          <p className="absolute top-3 left-3 rounded-full bg-surface px-2.5 py-1 text-xs font-medium">
            {t(flag)}
          </p>
        )}
      </Link>
    </li>
  );
}
