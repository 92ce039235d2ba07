import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Icon } from '@/components/ui/icon';
import { translator } from '@/lib/i18n';
import type { Download } from '@/lib/orders/downloads';

export function Downloads({ downloads }: { downloads: Download[] }) {
  const t = translator('order');
  if (downloads.length === 0) return null;

  return (
    <Card title={t('downloads')}>
      <ul className="space-y-3">
        {downloads.map(({ title, state, href }, index) => (
          <li key={index} className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
            <span className="min-w-0 font-medium">{title}</span>
            {state === 'open' ? (
              <a href={href} download className={buttonClass({ variant: 'secondary', size: 'sm' })}>
                <Icon name="download" className="size-4" />
                {t('download')} <span className="sr-only">{title}</span>
              </a>
            ) : (
              <span className="flex items-center gap-2 text-sm text-muted">
                <Icon name="lock" className="size-4" />
                {t(state === 'unpaid' ? 'downloadUnpaid' : 'downloadWithdrawn')}
              </span>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
