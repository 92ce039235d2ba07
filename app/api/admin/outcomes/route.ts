import { listQuestions } from '@/db/dispatches';
import { adminRoute } from '@/lib/http/admin';
import { json } from '@/lib/http/route';

const OLDEST = 500;

/** The outcomes that only the merchant can settle. */
export const GET = adminRoute(async () => {
  const questions = await listQuestions(OLDEST);
  return json({
    outcomes: questions.map(({ order, ...question }) => ({
      orderNumber: order.number,
      ...question,
    })),
  });
});
