import { Card } from '@/components/ui/card';
import { Time } from '@/components/ui/time';
import { listEvents } from '@/db/orders';
import { localization, translator, type Messages } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import type { OrderRecord } from '@/lib/orders/order-record';
import { parcelsOf } from '@/lib/orders/parcels';

/** The events that have words for the buyer. The rest are the merchant's business. */
export async function OrderTimeline({ record }: { record: OrderRecord }) {
  const { order } = record;
  const t = translator('order');
  const { locale } = localization();
  const parcelIds = parcelsOf(record).map(({ id }) => id);
  const steps = (await listEvents(order.id)).flatMap(({ id, at, kind, amount, details }) => {
    if (!isForBuyer(kind)) return [];
    if (kind === 'shipped' && !parcelIds.some((parcel) => parcel === details.instructionId)) {
      return { id, at, text: t('events.unlocked') };
    }
    const money = formatMoney(amount ?? 0, order.bill.currency, locale);
    return { id, at, text: t(`events.${kind}`, { amount: money }) };
  });

  return (
    <Card title={t('timeline')}>
      <ol className="text-sm">
        {steps.map(({ id, at, text }) => (
          <li
            key={id}
            className="group relative ml-1 border-l pb-4 pl-5 last:border-transparent last:pb-0"
          >
            <span className="absolute top-0 -left-[5px] size-[9px] rounded-full bg-edge group-last:bg-accent" />
            <p className="-translate-y-1.5 font-medium">{text}</p>
            <p className="-mt-1.5 text-muted">
              <Time date={at} withTime />
            </p>
          </li>
        ))}
      </ol>
    </Card>
  );
}

function isForBuyer(kind: string): kind is keyof Messages['order']['events'] {
  return kind in localization().messages.order.events;
}
