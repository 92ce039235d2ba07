import { readBytes } from '@/lib/http/body';
import { ipnFailures, limitedRoute } from '@/lib/http/limits';
import { json } from '@/lib/http/route';
import { receivePayJetNotification } from '@/lib/orders/pay-jet/notifications';

const MAX_BYTES = 16 * 1024;

/** The gateway's notifications come as a form, and for some of its accounts as a query. */
export const POST = limitedRoute(ipnFailures, async (request) => {
  const body = await readBytes(request, MAX_BYTES);
  if (!body.ok) return body;
  const form = body.bytes.toString('latin1') || new URL(request.url).search.slice(1);
  const received = await receivePayJetNotification(form);
  return received.ok ? json({ received: true }) : received;
});

export const GET = POST;
