import { QuantityFields } from '@/components/orders/quantity-fields';
import { RequestDetails } from '@/components/orders/request-details';
import { Badge, type Tone } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Textarea } from '@/components/ui/field';
import { Time } from '@/components/ui/time';
import type { BuyerRequest } from '@/db/buyer-requests';
import { translator } from '@/lib/i18n';
import { LONGEST_TEXT, returnsOf } from '@/lib/orders/buyer/requests';
import { offerToReturn } from '@/lib/orders/buyer/returns';
import type { OrderRecord } from '@/lib/orders/order-record';
import { formatDay } from '@/lib/subscriptions/words';
import { RequestDialog } from './request-dialog';

const tones: Partial<Record<BuyerRequest['state'], Tone>> = { approved: 'warn', refunded: 'good' };

export async function ReturnsCard({ record }: { record: OrderRecord }) {
  const { order } = record;
  const t = translator('requests');
  const returns = returnsOf(record);
  const { lines } = await offerToReturn(record);
  if (returns.length === 0 && !lines) return null;

  return (
    <Card title={t('return.title')}>
      <div className="space-y-4 text-sm">
        {returns.length === 0 && <p className="text-muted">{t('return.intro')}</p>}
        {returns.map((request) => (
          <div key={request.id} className="space-y-2 not-last:border-b not-last:pb-4">
            <p className="flex flex-wrap items-center justify-between gap-2 text-muted">
              <Badge tone={tones[request.state]}>{t(`return.states.${request.state}`)}</Badge>
              <Time date={request.createdAt} />
            </p>
            <RequestDetails
              {...{ order, request }}
              labels={{ reason: t('reason'), answer: t('answer') }}
            />
          </div>
        ))}
        {lines && (
          <RequestDialog
            order={order}
            route="/returns"
            label={t('return.label')}
            submitLabel={t('return.submit')}
          >
            <QuantityFields
              legend={t('return.legend')}
              lines={lines}
              hintOf={({ quantity, lastDay }) =>
                t('return.limit', { quantity, day: formatDay(lastDay) })
              }
              startAt={lines.length > 1 ? 0 : 1}
            />
            <Textarea
              label={t('reason')}
              name="reason"
              rows={3}
              required
              maxLength={LONGEST_TEXT}
            />
            <p className="text-muted">{t('return.text')}</p>
          </RequestDialog>
        )}
      </div>
    </Card>
  );
}
