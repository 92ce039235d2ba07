import { readPeriod } from '@/lib/books/report';
import { adminRoute } from '@/lib/http/admin';
import { readBytes } from '@/lib/http/body';
import { json } from '@/lib/http/route';
import { reviewJson } from '@/lib/settlements/json';
import { limits } from '@/lib/settlements/limits';
import { reviewPayouts } from '@/lib/settlements/review';
import { uploadSettlements } from '@/lib/settlements/upload';

export const GET = adminRoute(async (request) => {
  const read = readPeriod(Object.fromEntries(new URL(request.url).searchParams));
  if (!read.ok) return read;
  return json(reviewJson(await reviewPayouts(read.period), read.period.currency));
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
