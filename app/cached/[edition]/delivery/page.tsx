import { LegalPage } from '@/components/shell/legal-page';
import { publicMetadata } from '@/components/shell/metadata';
import { translator } from '@/lib/i18n';

export function generateMetadata() {
  return publicMetadata({ path: '/delivery', title: translator('legal.delivery')('title') });
}

export default function DeliveryPage() {
  return <LegalPage name="delivery" />;
}
