import { notFound } from 'next/navigation';
import { socialImage } from '@/components/catalog/social-image';
import { getProduct } from '@/lib/catalog/products';
import { formatMoney } from '@/lib/money';
import { settings } from '@/lib/settings';

export function generateStaticParams() {
  return [];
}

export async function GET(_: Request, { params }: { params: Promise<{ productId: string }> }) {
  const { currency, locale } = settings();
  const { title, images, variants } = (await getProduct((await params).productId)) ?? notFound();
  const lowest = Math.min(...variants.map(({ price }) => price));
  const price = formatMoney(lowest, currency, locale);
  return socialImage({ title, price, picture: images[0]?.src });
}
