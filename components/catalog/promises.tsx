import { Icon, type IconName } from '@/components/ui/icon';
import type { ListingFilter } from '@/db/product-lists';
import { listProducts, type Product } from '@/lib/catalog/products';
import { translator } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import { regionConfig } from '@/lib/pricing/store';
import { settings } from '@/lib/settings';

/** What the shop promises: what applies to this product, or else to any that it sells. */
export async function Promises({ product, className }: { product?: Product; className: string }) {
  const t = translator('catalog.promises');
  const { currency, locale } = settings();
  const [{ days, price, freeFrom }] = regionConfig().delivery;
  const money = (amount: number) => formatMoney(amount, currency, locale);
  const cost = freeFrom
    ? t('freeFrom', { price: money(price), freeFrom: money(freeFrom) })
    : money(price);

  const sells = async (filter: ListingFilter) =>
    (await listProducts(filter, { limit: 1 })).length > 0;
  const ships = product?.ships ?? (await sells({ ships: true }));
  const renews = product ? product.kind === 'subscription' : await sells({ kind: 'subscription' });
  const downloads = product
    ? product.kind === 'digital'
    : !ships && (await sells({ kind: 'digital' }));

  const promises: [applies: boolean, icon: IconName, title: string, text: string][] = [
    [ships, 'truck', t('delivery', { from: days[0], to: days[1] }), cost],
    [downloads, 'download', t('download'), t('downloadText')],
    [renews, 'repeat', t('subscription'), t('subscriptionText')],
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
