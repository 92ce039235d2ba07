import { Chips } from '@/components/catalog/chips';
import { publicMetadata } from '@/components/shell/metadata';
import { PageHeading } from '@/components/ui/page-heading';
import { categoryPath } from '@/lib/catalog/paths';
import { listCategories } from '@/lib/catalog/products';
import { translator } from '@/lib/i18n';

export function generateMetadata() {
  return publicMetadata({ title: translator('catalog.list')('categories'), path: '/categories' });
}

/** `/categories`. */
export default async function CategoriesPage() {
  const categories = await listCategories();
  return (
    <>
      <PageHeading title={translator('catalog.list')('categories')} />
      <Chips
        links={categories.map(({ slug, ...rest }) => ({ href: categoryPath(slug), ...rest }))}
      />
    </>
  );
}
