import { describeVisitor } from '@/lib/checkout/visitor';
import { json, route } from '@/lib/http/route';

export const GET = route(async (request) => {
  const productId = new URL(request.url).searchParams.get('product') ?? undefined;
  return json(await describeVisitor(productId));
});
