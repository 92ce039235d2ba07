import { Amounts } from '@/components/orders/order-totals';
import { Button, LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Icon } from '@/components/ui/icon';
import type { Order } from '@/db/orders';
import { loginPath } from '@/lib/auth/return-path';
import { translator } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import { currentCredentials, rightTo } from '@/lib/orders/access';
import { lineName } from '@/lib/orders/bill-rows';
import { linkToOrder, orderPath } from '@/lib/orders/links';
import type { OrderRecord } from '@/lib/orders/order-record';
import { parcelsOf } from '@/lib/orders/parcels';
import { totalsOf } from '@/lib/payments/payment';
import { settings } from '@/lib/settings';

export function ParcelsCard({ record }: { record: OrderRecord }) {
  const t = translator('order');
  const parcels = parcelsOf(record);
  if (parcels.length === 0) return null;

  return (
    <Card title={t('parcels')}>
      <ol className="space-y-5 text-sm">
        {parcels.map(({ id, carrier, trackingNumber, trackingUrl, lines }, index) => (
          <li key={id} className="flex gap-3">
            <Icon name="truck" className="size-5 text-accent" />
            <div className="min-w-0 space-y-1">
              <p className="font-medium">
                {t('parcel', { position: index + 1 })} {carrier && `· ${carrier}`}
              </p>
              {trackingNumber && (
                <p>
                  {t('tracking')}:{' '}
                  <code className="wrap-anywhere select-all">{trackingNumber}</code>
                </p>
              )}
              {trackingUrl && (
                <p>
                  {/* No referrer: a guest's address of this page holds the order's key. */}
                  <a href={trackingUrl} target="_blank" rel="noreferrer" className="link">
                    {t('track')}
                  </a>
                </p>
              )}
              <p className="text-muted">
                {lines.map((line) => `${line.quantity} × ${lineName(line)}`).join(', ')}
              </p>
            </div>
          </li>
        ))}
      </ol>
    </Card>
  );
}

export function PaymentCard({ record: { order, payment } }: { record: OrderRecord }) {
  const t = translator('order');
  const totals = totalsOf(payment);
  const rows = (['held', 'captured', 'refunding', 'refunded', 'chargedBack'] as const)
    .filter((kind) => kind === 'captured' || totals[kind] > 0)
    .map((kind) => ({
      label: t(kind),
      value: formatMoney(totals[kind], order.bill.currency, settings().locale),
    }));

  return (
    <Card title={t('payment')} action={<span className="text-sm text-muted">Amazon Pay</span>}>
      <Amounts rows={rows} />
    </Card>
  );
}

/** Offers a guest to add the order to an account. */
export async function ClaimCard({ order }: { order: Order }) {
  const t = translator('order.claim');
  if (order.customerId || !order.stage.acceptedAt) return null;
  const visitor = await currentCredentials();
  // The key is to stay out of the history, where it would outlast the login that follows.
  const next = (await rightTo(order, visitor)) ? `/orders/${order.number}` : orderPath(order);

  return (
    <Card title={t('title')}>
      <p className="mb-4 text-sm text-muted">{t('text')}</p>
      {visitor.customerId ? (
        <form method="post" action={`/api${await linkToOrder(order, '/claim')}`}>
          <Button variant="secondary">{t('add')}</Button>
        </form>
      ) : (
        <LinkButton variant="secondary" href={loginPath(next)} replace>
          {t('logIn')}
        </LinkButton>
      )}
    </Card>
  );
}
