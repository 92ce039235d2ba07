import { listPath, PAGE_SIZE, readListQuery, writeListQuery, type ListQuery } from './browse';
import { currentEdition, type Edition } from './edition';
import { isRoundPrice } from './price-bands';

const CACHED =
  /^\/(?:$|(?:products|categories|delivery|privacy|terms|seller|social-image|cached)(?:\/|$))/;

/** Whether the address belongs to the pages that are the same for every visitor. */
export function isCachedPath(pathname: string): boolean {
  return CACHED.test(pathname);
}

/**
 * The route under `app/cached/` that renders an address. Null when there is no such page, so
 * that made-up addresses never take room in the cache.
 */
export async function findCachedRoute(url: URL): Promise<string | null> {
  const edition = await currentEdition();
  const route = routeWithin(edition, url);
  return route === null ? null : `/cached/${edition.key}${route}`;
}

/** Price limits that no menu offers are without number, so the search page shows such a list. */
export function uncachedListPath({ pathname, searchParams }: URL): string | null {
  const [isList, name] = /^\/(?:products|categories\/([^/]+))$/.exec(pathname) ?? [];
  if (!isList) return null;
  const query = { ...readListQuery(searchParams), category: name && decodeSlug(name) };
  const isOdd = [query.priceFrom, query.priceBelow].some((limit) => limit && !isRoundPrice(limit));
  return isOdd ? listPath({ ...query, q: '' }) : null;
}

function routeWithin(edition: Edition, { pathname, searchParams }: URL): string | null {
  if (pathname === '/') return '';
  const pages = ['/categories', '/delivery', '/privacy', '/terms', '/seller', '/social-image'];
  if (pages.includes(pathname)) return pathname;

  const [, section, name, rest = ''] = /^\/(\w+)(?:\/([^/]+)(\/.*)?)?$/.exec(pathname) ?? [];
  const slug = name && decodeSlug(name);
  if (section === 'products' && slug) {
    const id = edition.productIds.get(slug);
    return id && ['', '/social-image'].includes(rest) ? `/product/${id}${rest}` : null;
  }

  const isCategory = section === 'categories' && slug && edition.categories.has(slug) && !rest;
  if (!isCategory && pathname !== '/products') return null;
  const query = { ...readListQuery(searchParams), category: slug };
  const lastPage = Math.max(1, Math.ceil(edition.productIds.size / PAGE_SIZE));
  return (query.page ?? 1) > lastPage ? null : `/list/${toListSegment(query)}`;
}

// A cached page cannot read the query string, so a list's query travels as a path segment.
function toListSegment(query: ListQuery): string {
  return Buffer.from(`?${writeListQuery(query)}`).toString('base64url');
}

export function fromListSegment(segment: string): ListQuery {
  return readListQuery(new URLSearchParams(Buffer.from(segment, 'base64url').toString()));
}

function decodeSlug(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
