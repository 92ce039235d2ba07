import { countListedProducts, type Sort } from '@/db/product-lists';
import { productKinds, type ProductKind } from '@/db/schema/catalog';
import { toSearchText } from '@/lib/search-text';
import { settings } from '@/lib/settings';
import { categoryPath } from './paths';
import { listProducts } from './products';

export const PAGE_SIZE = 16;
export const MAX_SEARCH_LENGTH = 100;

export const sorts: Sort[] = ['featured', 'newest', 'price-asc', 'price-desc', 'name'];

/** In minor units, which happens to suit dollars, pounds, euros and yen alike. */
export const priceBands = [
  { id: 'low', from: 0, below: 2500 },
  { id: 'middle', from: 2500, below: 5000 },
  { id: 'high', from: 5000, below: 10_000 },
  { id: 'top', from: 10_000, below: undefined },
];

/** Everything that decides what a list shows. All of it is in the address. */
export interface ListQuery {
  /** Set on the search page, even while it is empty. */
  q?: string;
  category?: string;
  kind?: ProductKind;
  price?: string;
  stock?: 'in';
  sort?: Sort;
  page?: number;
}

/** Whatever makes no sense is left out, so a mangled link still shows a list. */
export function readListQuery(params: URLSearchParams): ListQuery {
  const page = Number(params.get('page'));
  return {
    category: params.get('category') || undefined,
    kind: productKinds.find((kind) => kind === params.get('kind')),
    price: priceBands.find(({ id }) => id === params.get('price'))?.id,
    stock: params.get('stock') === 'in' ? 'in' : undefined,
    sort: sorts.find((sort) => sort === params.get('sort')),
    page: Number.isInteger(page) && page >= 1 && page <= 1e6 ? page : undefined,
  };
}

/** The one spelling of a query: a fixed order, and no defaults. */
export function writeListQuery({ q, category, kind, price, stock, sort, page }: ListQuery): string {
  const params = new URLSearchParams();
  for (const [name, value] of Object.entries({ q, category, kind, price, stock })) {
    if (value) params.set(name, value);
  }
  if (sort && sort !== 'featured') params.set('sort', sort);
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

export async function browse(query: ListQuery, pageSize = PAGE_SIZE) {
  const { q = '', category, kind, stock, sort, page = 1 } = query;
  const band = priceBands.find(({ id }) => id === query.price);
  const words = toSearchText(q).split(' ').filter(Boolean);
  // A search for punctuation alone has no words, and must not match everything.
  if (q.trim() && words.length === 0) return { products: [], total: 0, page, pageCount: 0 };

  const filter = {
    words,
    category,
    kind,
    priceFrom: band?.from,
    priceBelow: band?.below,
    inStock: stock === 'in',
  };
  const products = await listProducts(filter, {
    sort,
    limit: pageSize,
    offset: (page - 1) * pageSize,
  });
  // Most searches fit on one page, and then need no second pass to be counted.
  const isAll = page === 1 && products.length < pageSize;
  const total = isAll ? products.length : await countListedProducts(settings().region, filter);
  return { products, total, page, pageCount: Math.ceil(total / pageSize) };
}
