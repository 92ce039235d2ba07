import { Pagination } from '@/components/ui/pagination';
import { browse, listPath, type ListQuery } from '@/lib/catalog/browse';
import { translator } from '@/lib/i18n';
import { regionConfig } from '@/lib/pricing/store';
import { Filters } from './filters';
import { NoHits } from './no-hits';
import { ProductGrid } from './product-grid';

/** Filters, results and pages: the body of the category pages and of search. */
export async function ProductList({ query }: { query: ListQuery }) {
  const t = translator('catalog.list');
  const { products, total, page, pageCount } = await browse(query);

  return (
    <>
      <div className="mb-8 flex flex-wrap items-center justify-between gap-x-6 gap-y-4">
        <Filters query={query} />
        <h2 id="result-count" aria-live="polite" className="text-sm text-muted">
          {t('count', { total })}
          {regionConfig().tax.included && ` · ${t('taxIncluded')}`}
        </h2>
      </div>
      {products.length > 0 ? (
        <ProductGrid products={products} eager={4} />
      ) : (
        <NoHits query={query} />
      )}
      <Pagination
        page={page}
        pageCount={pageCount}
        hrefOf={(number) => listPath({ ...query, page: number })}
        labels={{ pages: t('pages'), previous: t('previous'), next: t('next') }}
      />
    </>
  );
}
