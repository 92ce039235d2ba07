import { Icon, type IconName } from '@/components/ui/icon';
import type { Product } from '@/lib/catalog/products';
import { translator } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import { regionConfig } from '@/lib/pricing/store';
import { settings } from '@/lib/settings';

/** What the shop promises: all of it on the home page, and beside a product what applies to it. */
export function Promises({ product, className }: { product?: Product; className: string }) {
  const t = translator('catalog.promises');
  const { currency, locale } = settings();
  const [{ days, price, freeFrom }] = regionConfig().delivery;
  const money = (amount: number) => formatMoney(amount, currency, locale);
  const cost = freeFrom
    ? t('freeFrom', { price: money(price), freeFrom: money(freeFrom) })
    : money(price);

  const promises: [applies: boolean, icon: IconName, title: string, text: string][] = [
    [product?.ships ?? true, 'truck', t('delivery', { from: days[0], to: days[1] }), cost],
    [product?.kind === 'digital', 'download', t('download'), t('downloadText')],
    [
      !product || product.kind === 'subscription',
      'repeat',
      t('subscription'),
      t('subscriptionText'),
    ],
    [true, 'lock', t('payment'), t('paymentText')],
  ];

  return (
    <ul className={`grid gap-5 text-sm ${className}`}>
      {promises
        .filter(([applies]) => applies)
        .map(([, icon, title, text]) => (
          <li key={icon} className="flex gap-3.5">
            <Icon name={icon} className="mt-0.5 size-6 text-accent" />
            <p className="text-muted">
              <strong className="block font-medium text-ink">{title}</strong>
              {text}
            </p>
          </li>
        ))}
    </ul>
  );
}
