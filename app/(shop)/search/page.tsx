import { ProductList } from '@/components/catalog/product-list';
import { SearchForm } from '@/components/catalog/search-form';
import { PageHeading } from '@/components/ui/page-heading';
import { MAX_SEARCH_LENGTH, readListQuery } from '@/lib/catalog/browse';
import { translator } from '@/lib/i18n';

interface Props {
  searchParams: Promise<Record<string, string | string[]>>;
}

export async function generateMetadata(props: Props) {
  return { title: (await readSearch(props)).title };
}

// People can type anything, so unlike the other lists this one is not worth a place in the cache.
export default async function SearchPage(props: Props) {
  const { title, query } = await readSearch(props);
  const label = translator('catalog.search')('label');
  return (
    <>
      <PageHeading title={title} />
      <SearchForm label={label} value={query.q} className="mb-6 max-w-xl" />
      <ProductList query={query} />
    </>
  );
}

async function readSearch({ searchParams }: Props) {
  const t = translator('catalog.search');
  const entries = Object.entries(await searchParams).map(([name, value]) => [name, String(value)]);
  const params = new URLSearchParams(entries);
  const q = (params.get('q') ?? '').trim().slice(0, MAX_SEARCH_LENGTH);
  return { query: { ...readListQuery(params), q }, title: q ? t('results', { q }) : t('title') };
}
