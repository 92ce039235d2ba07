import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { Picture } from '@/components/ui/picture';
import { Price } from '@/components/ui/price';
import { Table, Td, Th } from '@/components/ui/table';
import type { ProductDraft } from '@/db/product-drafts';
import { isSoldOut } from '@/lib/catalog/stock';
import { inLanguage } from '@/lib/localized';
import { sum } from '@/lib/money';
import { settings } from '@/lib/settings';

export function ProductTable({ products }: { products: ProductDraft[] }) {
  return (
    <Table label="Products">
      <thead>
        <tr>
          <Th>Product</Th>
          <Th className="max-md:hidden">Category</Th>
          <Th className="max-sm:hidden">Status</Th>
          <Th numeric className="max-sm:hidden">
            Stock
          </Th>
          <Th numeric>Price</Th>
        </tr>
      </thead>
      <tbody>
        {products.map((product) => (
          <ProductRow key={product.id} product={product} />
        ))}
      </tbody>
    </Table>
  );
}

function ProductRow({ product }: { product: ProductDraft }) {
  const { id, title, category, images, variants } = product;
  const { language, currency } = settings();
  const amounts = variants.flatMap(({ prices }) => prices[currency]?.amount ?? []);
  const status = <Status product={product} isPriced={amounts.length > 0} />;

  return (
    <tr>
      <Td>
        <div className="flex items-center gap-3">
          <Picture
            src={images[0]?.src ?? null}
            alt=""
            className="size-12 shrink-0 rounded-control"
          />
          <div className="min-w-0 wrap-anywhere">
            <Link href={`/admin/products/${id}`} className="font-medium hover:underline">
              {inLanguage(title, language)}
            </Link>
            <p className="text-muted">
              {variants.length > 1 ? `${variants.length} variants` : variants[0]?.sku}
            </p>
            <p className="mt-1 sm:hidden">{status}</p>
          </div>
        </div>
      </Td>
      <Td className="max-md:hidden">{category && inLanguage(category.name, language)}</Td>
      <Td className="max-sm:hidden">{status}</Td>
      <Td numeric className="max-sm:hidden">
        {variants.every(({ stock }) => stock === null) ? (
          <span className="text-muted">Not counted</span>
        ) : (
          sum(variants, ({ stock }) => stock ?? 0).toLocaleString('en')
        )}
      </Td>
      <Td numeric>
        {new Set(amounts).size > 1 && <span className="text-muted">from </span>}
        {amounts.length > 0 && <Price amount={Math.min(...amounts)} />}
      </Td>
    </tr>
  );
}

function Status({ product, isPriced }: { product: ProductDraft; isPriced: boolean }) {
  const soldOut = product.variants.filter(isSoldOut).length;
  if (!product.published) return <Badge tone="neutral">Draft</Badge>;
  if (!isPriced) return <Badge tone="warn">No price</Badge>;
  if (soldOut === product.variants.length) return <Badge tone="bad">Sold out</Badge>;
  if (soldOut > 0) return <Badge tone="warn">{soldOut} sold out</Badge>;
  return <Badge tone="good">For sale</Badge>;
}
