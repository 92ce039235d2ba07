import { socialImage } from '@/components/catalog/social-image';
import { heroPicture, shopWords } from '@/lib/catalog/shop-window';

export function generateStaticParams() {
  return [];
}

export async function GET() {
  const words = await shopWords();
  return socialImage({ title: words('eyebrow'), picture: (await heroPicture())?.src });
}
