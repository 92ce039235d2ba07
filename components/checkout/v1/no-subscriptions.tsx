import { LinkButton } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { translator } from '@/lib/i18n';

/** In place of the widgets, where the gateway has no billing agreements. */
export function NoSubscriptions() {
  const t = translator('checkout');
  return (
    <div className="max-w-xl space-y-6">
      <PageHeading title={t('title')} />
      <Notice tone="warn">{translator('checkoutProblems')('no-subscriptions')}</Notice>
      <LinkButton href="/cart">{t('backToCart')}</LinkButton>
    </div>
  );
}
