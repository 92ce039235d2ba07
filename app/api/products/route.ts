import { browse, MAX_SEARCH_LENGTH, readListQuery } from '@/lib/catalog/browse';
import { json, route } from '@/lib/http/route';
import { toPrice } from '@/lib/money';
import { fail } from '@/lib/result';
import { settings } from '@/lib/settings';

const PAGE_SIZE = 50;

export const GET = route(async (request) => {
  const params = new URL(request.url).searchParams;
  const query = { ...readListQuery(params), q: params.get('q') ?? '' };
  if (query.q.length > MAX_SEARCH_LENGTH) {
    return fail('invalid', 'invalid-request', `q: at most ${MAX_SEARCH_LENGTH} characters`);
  }
  if (params.get('page') && !query.page) {
    return fail('invalid', 'invalid-request', 'page: a whole number from 1 to 1000000');
  }

  const { products, ...paging } = await browse(query, PAGE_SIZE);
  return json({
    products: products.map(({ slug, title, kind, category, variants }) => ({
      slug,
      title,
      kind,
      category,
      variants: variants.map(({ sku, options, price, stock, backorder }) => ({
        sku,
        options,
        price: toPrice(price, settings().currency),
        // How many units other buyers are waiting for is the merchant's business.
        stock: stock && Math.max(stock, 0),
        backorder,
      })),
    })),
    ...paging,
  });
});
