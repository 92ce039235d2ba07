import {
  countListedProducts,
  findListedIds,
  type ListingFilter,
  type Sort,
} from '@/db/product-lists';
import { productKinds, type ProductKind } from '@/db/schema/catalog';
import { readDecimal, toDecimal } from '@/lib/money';
import { settings } from '@/lib/settings';
import { categoryPath } from './paths';
import { priceBands, type PriceBand } from './price-bands';
import { listProducts } from './products';
import { searchProducts } from './search/search';

export const PAGE_SIZE = 16;
export const MAX_SEARCH_LENGTH = 100;
/** A statement can have only so many parameters. */
const MOST_IDS = 10_000;

export const sorts: Sort[] = ['featured', 'newest', 'price-asc', 'price-desc', 'name'];

/** Everything that decides what a list shows. All of it is in the address. */
export interface ListQuery {
  /** Set on the search page, even while it is empty. */
  q?: string;
  category?: string;
  kind?: ProductKind;
  price?: string;
  /** In minor units. */
  priceFrom?: number;
  priceBelow?: number;
  stock?: 'in';
  /** Without one, a search is by relevance, and any other list is `featured`. */
  sort?: Sort;
  page?: number;
}

/** Whatever makes no sense is left out, so a mangled link still shows a list. */
export function readListQuery(params: URLSearchParams): ListQuery {
  const page = Number(params.get('page'));
  const amount = (name: string) =>
    readDecimal(params.get(name) ?? '', settings().currency) || undefined;
  return {
    category: params.get('category') || undefined,
    kind: productKinds.find((kind) => kind === params.get('kind')),
    price: priceBands.find(({ id }) => id === params.get('price'))?.id,
    priceFrom: amount('price_from'),
    priceBelow: amount('price_below'),
    stock: params.get('stock') === 'in' ? 'in' : undefined,
    sort: sorts.find((sort) => sort === params.get('sort')),
    page: Number.isInteger(page) && page >= 1 && page <= 1e6 ? page : undefined,
  };
}

/** The one spelling of a query: a fixed order, and no defaults. */
export function writeListQuery(query: ListQuery): string {
  const { q, category, kind, price, priceFrom, priceBelow, stock, sort, page } = query;
  const decimal = (amount?: number) =>
    amount && toDecimal(amount, settings().currency).replace(/\.00$/, '');
  const limits = { price_from: decimal(priceFrom), price_below: decimal(priceBelow) };
  const params = new URLSearchParams();
  for (const [name, value] of Object.entries({ q, category, kind, price, ...limits, stock })) {
    if (value) params.set(name, value);
  }
  if (sort && (q || sort !== 'featured')) params.set('sort', sort);
  if (page && page > 1) params.set('page', String(page));
  return params.toString();
}

export function listPath(query: ListQuery): string {
  const [path, search] =
    query.q === undefined
      ? [categoryPath(query.category), writeListQuery({ ...query, category: undefined })]
      : ['/search', writeListQuery(query)];
  return search ? `${path}?${search}` : path;
}

/** The limits that a query sets, by a band's name or by amounts. Amounts come first. */
export function priceBandOf({ price, priceFrom, priceBelow }: ListQuery): PriceBand | undefined {
  if (priceFrom || priceBelow) return { from: priceFrom ?? 0, below: priceBelow };
  return priceBands.find(({ id }) => id === price);
}

export async function browse(query: ListQuery, pageSize = PAGE_SIZE) {
  const { q = '', category, kind, stock, sort, page = 1 } = query;
  const band = priceBandOf(query);
  const filter = {
    category,
    kind,
    priceFrom: band?.from,
    priceBelow: band?.below,
    inStock: stock === 'in',
  };
  const range = { sort, limit: pageSize, offset: (page - 1) * pageSize };
  const { products, total } = await (q.trim()
    ? pageOfHits(q, filter, range)
    : pageOf(filter, range));
  return { products, total, page, pageCount: Math.ceil(total / pageSize) };
}

interface Range {
  sort?: Sort;
  limit: number;
  offset: number;
}

async function pageOf(filter: ListingFilter, range: Range) {
  const products = await listProducts(filter, range);
  return { products, total: await countListedProducts(settings().region, filter) };
}

async function pageOfHits(q: string, filter: ListingFilter, { sort, limit, offset }: Range) {
  const hits = await narrow(await searchProducts(q), filter, sort);
  const ids = hits.slice(offset, offset + limit);
  const products = await listProducts({ ids }, { limit });
  products.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  return { products, total: hits.length };
}

/** The hits that pass the filter: in that order if there is one, and else still the best first. */
async function narrow(hits: string[], filter: ListingFilter, sort?: Sort): Promise<string[]> {
  if (!sort && !Object.values(filter).some(Boolean)) return hits;
  const ids = hits.length <= MOST_IDS ? hits : undefined;
  const listed = await findListedIds(settings().region, { ...filter, ids }, sort ?? 'featured');
  const [ordered, allowed] = sort ? [listed, new Set(hits)] : [hits, new Set(listed)];
  return ordered.filter((id) => allowed.has(id));
}
