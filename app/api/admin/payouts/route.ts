import { adminRoute } from '@/lib/http/admin';
import { readBytes, readQuery } from '@/lib/http/body';
import { json } from '@/lib/http/route';
import { reviewJson } from '@/lib/settlements/json';
import { limits } from '@/lib/settlements/limits';
import { accountSchema, reviewPayouts } from '@/lib/settlements/review';
import { uploadSettlements } from '@/lib/settlements/upload';

export const GET = adminRoute(async (request) => {
  const query = readQuery(request, accountSchema);
  if (!query.ok) return query;
  return json(reviewJson(await reviewPayouts(query.data), query.data.currency));
});

/** The body is a settlement report from Seller Central. */
export const POST = adminRoute(async (request) => {
  const body = await readBytes(request, limits.bytes);
  if (!body.ok) return body;
  const result = await uploadSettlements(body.bytes);
  if (!result.ok) return result;
  const saved = result.saved.map(({ id, amazonId, isNew }) => ({
    id,
    settlementId: amazonId,
    isNew,
  }));
  return json({ saved }, saved.some(({ isNew }) => isNew) ? 201 : 200);
});
