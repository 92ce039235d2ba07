import { productKinds } from '@/db/schema/catalog';
import { listPath, priceBandOf, sorts, type ListQuery } from '@/lib/catalog/browse';
import { listPriceBands, type PriceBand } from '@/lib/catalog/price-bands';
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

  function menu<Key extends 'category' | 'kind' | 'stock' | 'sort'>(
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

  function nameBand({ from, below }: PriceBand): string {
    if (below === undefined) return t('over', { from: money(from) });
    return t(from === 0 ? 'under' : 'between', { from: money(from), below: money(below) });
  }

  async function priceMenu() {
    const chosen = priceBandOf(query);
    const isChosen = (band?: PriceBand) =>
      band?.from === chosen?.from && band?.below === chosen?.below;
    const offered = await listPriceBands(query.category);
    // A link, or another category's menu, may have set limits of its own.
    const bands = chosen && !offered.some(isChosen) ? [...offered, chosen] : offered;
    const choices = [undefined, ...bands].map((band) => {
      const { from, below } = band && !band.id ? band : {};
      return {
        name: band ? nameBand(band) : t('any'),
        href: listPath({ ...query, price: band?.id, priceFrom: from, priceBelow: below, page: 1 }),
        isChosen: isChosen(band),
      };
    });
    return bands.length > 0 && <FilterMenu label={labels.price} choices={choices} />;
  }

  return (
    <div className="relative flex flex-wrap gap-2 max-sm:w-full">
      {menu(
        'category',
        categories.map(({ slug, name }) => [slug, name]),
      )}
      {await priceMenu()}
      {menu(
        'kind',
        productKinds.map((kind) => [kind, t(`kinds.${kind}`)]),
      )}
      {menu('stock', [['in', t('inStock')]])}
      {menu(
        'sort',
        sorts.slice(query.q ? 0 : 1).map((sort) => [sort, t(`sorts.${sort}`)]),
        t(query.q ? 'sorts.relevance' : 'sorts.featured'),
      )}
    </div>
  );
}
