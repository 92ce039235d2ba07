import { ProductList } from '@/components/catalog/product-list';
import { publicMetadata } from '@/components/shell/metadata';
import { PageHeading } from '@/components/ui/page-heading';
import { listPath } from '@/lib/catalog/browse';
import { fromListSegment } from '@/lib/catalog/cached-pages';
import { listCategories } from '@/lib/catalog/products';
import { translator } from '@/lib/i18n';

interface Props {
  params: Promise<{ query: string }>;
}

export function generateStaticParams() {
  return [];
}

export async function generateMetadata(props: Props) {
  const { title, query } = await readList(props);
  return publicMetadata({ title, path: listPath({ category: query.category, page: query.page }) });
}

/** `/products` and `/categories/<slug>`. */
export default async function ListPage(props: Props) {
  const { title, query } = await readList(props);
  return (
    <>
      <PageHeading title={title} />
      <ProductList query={query} />
    </>
  );
}

async function readList({ params }: Props) {
  const query = fromListSegment((await params).query);
  const category = (await listCategories()).find(({ slug }) => slug === query.category);
  return { query, title: category?.name ?? translator('catalog.list')('all') };
}
