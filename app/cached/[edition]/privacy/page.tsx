import { LegalPage } from '@/components/shell/legal-page';
import { publicMetadata } from '@/components/shell/metadata';
import { translator } from '@/lib/i18n';

export function generateMetadata() {
  return publicMetadata({ path: '/privacy', title: translator('legal.privacy')('title') });
}

export default function PrivacyPage() {
  return <LegalPage name="privacy" />;
}
