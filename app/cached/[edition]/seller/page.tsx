import { LegalPage } from '@/components/shell/legal-page';
import { publicMetadata } from '@/components/shell/metadata';
import { translator } from '@/lib/i18n';

export function generateMetadata() {
  return publicMetadata({ path: '/seller', title: translator('legal.seller')('title') });
}

export default function SellerPage() {
  return <LegalPage name="seller" />;
}
