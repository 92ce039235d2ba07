import { LinkButton } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { browse, listPath, type ListQuery } from '@/lib/catalog/browse';
import { categoryPath } from '@/lib/catalog/paths';
import { listMainCategories } from '@/lib/catalog/products';
import { searchProducts } from '@/lib/catalog/search/search';
import { isFiller, wordsOf } from '@/lib/catalog/search/words';
import { translator } from '@/lib/i18n';
import { Chips } from './chips';

/** The ways on from an empty list: no filters, a single word, or a category. */
export async function NoHits({ query: { q } }: { query: ListQuery }) {
  const t = translator('catalog.list');
  const total = q ? (await browse({ q }, 1)).total : 0;
  const words = q && total === 0 ? await wordsWithHits(q) : [];
  const links = [
    ...words.map(({ word, size }) => ({
      href: listPath({ q: word }),
      name: t('word', { word }),
      size,
    })),
    ...(await listMainCategories(6)).map(({ slug, ...rest }) => ({
      href: categoryPath(slug),
      ...rest,
    })),
  ];
  const action =
    total > 0 ? (
      <LinkButton href={listPath({ q })}>{t('withoutFilters', { total })}</LinkButton>
    ) : (
      <LinkButton href="/products">{t('showAll')}</LinkButton>
    );

  return (
    <>
      <EmptyState icon="search" title={t('empty')} action={action}>
        {t('emptyText')}
      </EmptyState>
      {links.length > 0 && (
        <nav aria-label={t('instead')} className="mx-auto max-w-2xl text-center">
          <p className="mb-4 text-sm text-muted">{t('instead')}</p>
          <Chips links={links} className="justify-center" />
        </nav>
      )}
    </>
  );
}

async function wordsWithHits(q: string) {
  const words = [...new Set(q.split(/\s+/))].filter((word) => !wordsOf(word).every(isFiller));
  const counted = await Promise.all(
    words.slice(0, 5).map(async (word) => ({ word, size: (await searchProducts(word)).length })),
  );
  return counted.filter(({ size }) => size > 0);
}
