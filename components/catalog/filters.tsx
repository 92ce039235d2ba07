import { productKinds } from '@/db/schema/catalog';
import { listPath, priceBands, sorts, type ListQuery } from '@/lib/catalog/browse';
import { listCategories } from '@/lib/catalog/products';
import { localization, translator } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import { settings } from '@/lib/settings';
import { FilterMenu } from './filter-menu';

export async function Filters({ query }: { query: ListQuery }) {
  const t = translator('catalog.filters');
  const money = (amount: number) => formatMoney(amount, settings().currency, settings().locale);
  const categories = await listCategories();
  const labels = localization().messages.catalog.filters;

  function menu<Key extends 'category' | 'kind' | 'price' | 'stock' | 'sort'>(
    key: Key,
    options: [value: ListQuery[Key], name: string][],
    defaultName = t('any'),
  ) {
    const choices = [[undefined, defaultName] as const, ...options].map(([value, name]) => ({
      name,
      href: listPath({ ...query, [key]: value, page: 1 }),
      isChosen: query[key] === value,
    }));
    return <FilterMenu label={labels[key]} choices={choices} />;
  }

  function nameBand({ from, below }: (typeof priceBands)[number]): string {
    if (below === undefined) return t('over', { from: money(from) });
    return t(from === 0 ? 'under' : 'between', { from: money(from), below: money(below) });
  }

  return (
    <div className="relative flex flex-wrap gap-2 max-sm:w-full">
      {menu(
        'category',
        categories.map(({ slug, name }) => [slug, name]),
      )}
      {menu(
        'price',
        priceBands.map((band) => [band.id, nameBand(band)]),
      )}
      {menu(
        'kind',
        productKinds.map((kind) => [kind, t(`kinds.${kind}`)]),
      )}
      {menu('stock', [['in', t('inStock')]])}
      {menu(
        'sort',
        sorts.slice(1).map((sort) => [sort, t(`sorts.${sort}`)]),
        t('sorts.featured'),
      )}
    </div>
  );
}
