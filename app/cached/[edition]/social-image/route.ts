import { HERO_PICTURE } from '@/components/catalog/home';
import { socialImage } from '@/components/catalog/social-image';
import { translator } from '@/lib/i18n';

export function generateStaticParams() {
  return [];
}

export function GET() {
  return socialImage({ title: translator('shop.home')('eyebrow'), picture: HERO_PICTURE });
}
