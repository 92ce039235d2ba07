import { parseNotification, verifySnsMessage } from 'unofficial-amazon-pay/server';
import { setting } from '@/lib/amazon';
import { orders, readState } from '@/lib/orders';

/** 4. Amazon says that something has changed. Anyone can post here, so the signature comes first. */
export async function POST(request: Request) {
  const standInOrigin = process.env.SANDBOX_URL;
  const verified = await verifySnsMessage(await request.text(), { standInOrigin });
  if (!verified.ok) {
    const status = verified.reason === 'certificate-unavailable' ? 503 : 400;
    return new Response(verified.detail, { status });
  }

  const news = parseNotification(verified.message);
  if (news.sellerId === setting('AMAZON_PAY_MERCHANT_ID') && news.kind === 'charge') {
    const order = orders.get(news.permissionId ?? '');
    if (order) {
      await readState(order);
      order.notifications.push(`${news.type}: the payment is now ${order.state}`);
    }
  }
  return new Response();
}
