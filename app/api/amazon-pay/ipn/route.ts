import { MAX_IPN_BYTES } from '@/lib/amazon-pay/ipn/verify';
import { readBytes } from '@/lib/http/body';
import { ipnFailures, limitedRoute } from '@/lib/http/limits';
import { json } from '@/lib/http/route';
import { receiveNotification } from '@/lib/orders/notifications';

export const POST = limitedRoute(ipnFailures, async (request) => {
  const body = await readBytes(request, MAX_IPN_BYTES);
  if (!body.ok) return body;
  const received = await receiveNotification(body.bytes.toString());
  return received.ok ? json({ received: true }) : received;
});
