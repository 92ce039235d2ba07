import { answerSchema } from '@/lib/http/buyer-requests';
import { orderActionRoute } from '@/lib/http/orders';
import { declineReturn } from '@/lib/orders/buyer/answers';

export const POST = orderActionRoute(answerSchema, ({ message }, _key, _order, { id = '' }) =>
  declineReturn(id, message),
);
