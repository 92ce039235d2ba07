import { notFound } from 'next/navigation';
import { amazon } from '@/lib/amazon';
import { PRICE } from '@/lib/orders';
import { placeOrder } from '../actions';

export default async function ReviewPage({ searchParams }: PageProps<'/review'>) {
  const { amazonCheckoutSessionId: id } = await searchParams;
  if (typeof id !== 'string') notFound();
  const { shippingAddress: to, paymentPreferences } = await amazon().getCheckoutSession(id);

  return (
    <>
      <h1>Review your order</h1>
      <p>One mug for ${PRICE.amount}</p>
      <p>To {[to?.name, to?.addressLine1, to?.city].filter(Boolean).join(', ')}</p>
      <p>Paid with {paymentPreferences[0]?.paymentDescriptor}</p>
      <form action={placeOrder.bind(null, id)}>
        <button>Place order</button>
      </form>
    </>
  );
}
