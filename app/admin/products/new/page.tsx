import { ProductEditor } from '@/components/admin/products/product-editor';
import { PageHeading } from '@/components/ui/page-heading';
import { requireAdmin } from '@/lib/auth/admin';
import { toForm } from '@/lib/catalog/editing/product-form';
import { blankProduct, blankVariant } from '@/lib/catalog/editing/product-rules';
import { createProduct } from '../actions';
import { describeShop } from '../describe-shop';

export const metadata = { title: 'New product' };

export default async function NewProductPage() {
  await requireAdmin();
  const form = toForm({ ...blankProduct(), variants: [blankVariant()] });
  return (
    <>
      <PageHeading eyebrow="Products" title="New product" />
      <ProductEditor initial={form} shop={await describeShop()} save={createProduct} />
    </>
  );
}
