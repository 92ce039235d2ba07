import { LinkButton } from '@/components/ui/button';
import { translator } from '@/lib/i18n';
import { DeadEnd } from './dead-end';

export function NotFoundPage() {
  const t = translator('shop');
  return (
    <DeadEnd sign="404" title={t('notFound.title')} text={t('notFound.text')}>
      <LinkButton href="/products">{t('notFound.browse')}</LinkButton>
      <LinkButton href="/search" variant="secondary">
        {t('header.search')}
      </LinkButton>
    </DeadEnd>
  );
}
