import { LegalPage } from '@/components/shell/legal-page';
import { publicMetadata } from '@/components/shell/metadata';
import { translator } from '@/lib/i18n';

export function generateMetadata() {
  return publicMetadata({ path: '/terms', title: translator('legal.terms')('title') });
}

export default function TermsPage() {
  return <LegalPage name="terms" />;
}
