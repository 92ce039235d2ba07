import { answerSchema } from '@/lib/http/buyer-requests';
import { orderActionRoute } from '@/lib/http/orders';
import { declineCancellation } from '@/lib/orders/buyer/answers';

export const POST = orderActionRoute(answerSchema, ({ message }) => declineCancellation(message));
