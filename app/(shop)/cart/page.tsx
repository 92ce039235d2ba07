import { CartLines } from '@/components/cart/cart-lines';
import { CartTotals } from '@/components/cart/cart-totals';
import { PayButton } from '@/components/checkout/pay-button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { describeCartProblem, getCart, isCartProblem } from '@/lib/cart/cart';
import { readCartId } from '@/lib/cart/cookie';
import { translator } from '@/lib/i18n';

interface Props {
  /** What went wrong with a form that was posted without JavaScript. */
  searchParams: Promise<{ problem?: string; stock?: string }>;
}

export function generateMetadata() {
  return { title: translator('cart')('title') };
}

export default async function CartPage({ searchParams }: Props) {
  const t = translator('cart');
  const { problem, stock } = await searchParams;
  const cartId = await readCartId();
  const lines = cartId ? (await getCart(cartId)).lines : [];

  return (
    <>
      <PageHeading title={t('title')} />
      {isCartProblem(problem) && (
        <Notice tone="bad" className="mb-6">
          {describeCartProblem(problem, Number(stock) || 0)}
        </Notice>
      )}
      <div className="flex flex-col gap-x-16 gap-y-6 lg:flex-row lg:items-start">
        <div className="min-w-0 flex-1 border-t">
          <CartLines />
        </div>
        {lines.length > 0 && (
          <Card title={t('summary')} className="lg:sticky lg:top-6 lg:w-96">
            <CartTotals />
            <PayButton lines={lines} />
            <p className="mt-5 text-center text-sm">
              <Link href="/products" className="link">
                {t('continue')}
              </Link>
            </p>
          </Card>
        )}
      </div>
    </>
  );
}
