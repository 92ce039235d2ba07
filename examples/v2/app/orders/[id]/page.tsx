import Link from 'next/link';
import { notFound } from 'next/navigation';
import { capture } from '@/app/actions';
import { orders } from '@/lib/orders';

export default async function OrderPage({ params }: PageProps<'/orders/[id]'>) {
  const { id } = await params;
  const order = orders.get(id) ?? notFound();

  return (
    <>
      <h1>Order {order.number}</h1>
      <p>
        Payment: <strong>{order.state}</strong>
      </p>
      {order.state === 'Authorized' && (
        <form action={capture.bind(null, id)}>
          <button>As the merchant: ship and capture</button>
        </form>
      )}
      <h2>Notifications from Amazon</h2>
      <ul>
        {order.notifications.map((text, index) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
      <p>
        Reload to see new ones, or <Link href="/">buy another mug</Link>.
      </p>
    </>
  );
}
