import { notFound } from 'next/navigation';
import { DeleteProduct } from '@/components/admin/products/delete-product';
import { ProductEditor } from '@/components/admin/products/product-editor';
import { buttonClass } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { findDraft } from '@/db/product-drafts';
import { requireAdmin } from '@/lib/auth/admin';
import { toForm } from '@/lib/catalog/editing/product-form';
import { productPath } from '@/lib/catalog/paths';
import { inLanguage } from '@/lib/localized';
import { deleteProduct, saveProduct } from '../actions';
import { describeShop } from '../describe-shop';

export const metadata = { title: 'Edit product' };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<{ created?: unknown }>;
}

export default async function ProductPage({ params, searchParams }: Props) {
  await requireAdmin();
  const product = await findDraft((await params).id);
  if (!product) notFound();
  const shop = await describeShop();
  const title = inLanguage(product.title, shop.language);
  const isForSale = product.published && product.variants.some((v) => v.prices[shop.currency]);

  return (
    <>
      <PageHeading
        eyebrow="Products"
        title={title}
        actions={
          <>
            {isForSale && (
              <a href={productPath(product.slug)} className={buttonClass({ variant: 'secondary' })}>
                View in the shop
              </a>
            )}
            <DeleteProduct title={title} action={deleteProduct.bind(null, product.id)} />
          </>
        }
      />
      {'created' in (await searchParams) && product.revision === 1 && (
        <Notice tone="good" className="mb-6">
          The product has been created.
        </Notice>
      )}
      <ProductEditor initial={toForm(product)} shop={shop} save={saveProduct} />
    </>
  );
}
