import { Card } from '@/components/ui/card';
import { Textarea } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { Time } from '@/components/ui/time';
import { translator } from '@/lib/i18n';
import { offerToCancel } from '@/lib/orders/buyer/cancel';
import { cancellationOf, LONGEST_TEXT } from '@/lib/orders/buyer/requests';
import type { OrderRecord } from '@/lib/orders/order-record';
import { RequestDialog } from './request-dialog';

/** What has become of a request to cancel. If it was granted, the order's status says so. */
export function CancellationNotice({ record }: { record: OrderRecord }) {
  const t = translator('requests.cancel');
  const request = cancellationOf(record);
  if (!request || ['canceled', 'closed'].includes(record.order.stage.status)) return null;
  const isOpen = request.state === 'requested';
  return (
    <Notice tone="warn" title={t(isOpen ? 'requested.title' : 'declined')} className="sm:p-5">
      <p className="wrap-anywhere whitespace-pre-line empty:hidden">
        {isOpen ? t('requested.text') : request.answer}
      </p>
    </Notice>
  );
}

export async function CancelCard({ record }: { record: OrderRecord }) {
  const t = translator('requests.cancel');
  const offer = await offerToCancel(record);
  if (!offer.may) return null;
  const { may, until } = offer;
  return (
    <Card title={t('title')}>
      <p className="mb-4 text-sm text-muted">
        {t.rich('until', { time: () => <Time date={until} withTime /> })}
      </p>
      <RequestDialog
        order={record.order}
        route="/cancel"
        label={t(`${may}.label`)}
        submitLabel={t(`${may}.submit`)}
      >
        <p>{t(`${may}.text`)}</p>
        {record.payment.permission.kind === 'recurring' && <p>{t('subscription')}</p>}
        <Textarea label={t('reason')} name="reason" rows={2} maxLength={LONGEST_TEXT} />
      </RequestDialog>
    </Card>
  );
}
