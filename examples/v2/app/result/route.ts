import { notFound, redirect } from 'next/navigation';
import type { NextRequest } from 'next/server';
import { AmazonPayError } from 'unofficial-amazon-pay/server';
import { amazon } from '@/lib/amazon';
import { orders, PRICE, readState } from '@/lib/orders';

/** 3. The buyer is back, which proves nothing. Only completing the session makes the payment real. */
export async function GET(request: NextRequest) {
  const id = request.nextUrl.searchParams.get('amazonCheckoutSessionId') ?? '';
  const order = orders.get(id) ?? notFound();

  try {
    const { session } = await amazon().completeCheckoutSession(
      id,
      { chargeAmount: PRICE },
      order.number,
    );
    order.chargeId = session.chargeId;
  } catch (error) {
    // No answer is not a refusal: the buyer may have paid. A reload sends the same call again.
    if (!(error instanceof AmazonPayError) || error.outcome === 'unknown') throw error;
    order.state = `Refused (${error.code})`;
  }
  await readState(order);
  redirect(`/orders/${id}`);
}
