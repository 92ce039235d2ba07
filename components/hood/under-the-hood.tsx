import { OrderWatcher } from '@/components/account/order-watcher';
import { Card } from '@/components/ui/card';
import type { Messages } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import type { OrderRecord } from '@/lib/orders/order-record';
import { DIRECT, findWay } from '@/lib/payments/ways';
import { diagramOf, loadWireLog } from '@/lib/wire-log/diagram';
import { CauseGroup } from './cause-group';
import { colours } from './highlight';
import { LaneNames, Lifelines } from './lanes';
import { wordsOf } from './words';

interface Props {
  record: OrderRecord;
  /** The route that says how many entries the log has by now. */
  watchUrl: string;
  /** Given, and not looked up, because the back office is in English in every region. */
  texts: Messages['hood'];
  locale: string;
}

/** A payment's wire log as a sequence diagram. Its calls were redacted when they were logged. */
export async function UnderTheHood({ record: { order, payment }, watchUrl, texts, locale }: Props) {
  const way = findWay(payment.permission.protocol);
  // The shop then calls the gateway, but the widgets in the browser still talk to Amazon.
  const gateway = way && way.gateway !== DIRECT ? `${way.name} / ` : '';
  const lanes = { ...texts.lanes, amazon: gateway + texts.lanes.amazon };
  const t = wordsOf({ ...texts, lanes }, locale);
  const log = await loadWireLog(order.id);
  const groups = diagramOf(log);
  const { exchanges, notifications, notes } = log;
  const entries = exchanges.length + notifications.length + notes.length;
  const calls = exchanges.length + notes.filter(({ note }) => note.kind === 'call').length;
  const shared = {
    t,
    locale,
    way: payment.permission.protocol,
    accessKey: order.accessKey,
    money: (amount: number) => formatMoney(amount, order.bill.currency, locale),
  };

  return (
    <Card
      title={t('title')}
      action={
        <p aria-live="polite" className="text-xs text-muted">
          {t('count', { calls, notifications: notifications.length })}
        </p>
      }
    >
      <OrderWatcher url={watchUrl} shown={JSON.stringify({ entries })} longestPause={4000} />
      <p className="max-w-2xl text-sm text-muted">
        {groups.length > 0 ? `${t('intro')} ${t('legend')}` : t('empty')}
      </p>
      {groups.length > 0 && (
        <div className={`@container mt-3 [&_:is(summary,pre)]:scroll-mt-12 ${colours}`}>
          <LaneNames t={t} />
          <div className="relative pt-3">
            <Lifelines />
            <ol className="relative">
              {groups.map((group, index) => (
                <CauseGroup
                  key={group.key}
                  group={group}
                  number={index + 1}
                  earlier={groups[index - 1]}
                  {...shared}
                />
              ))}
            </ol>
          </div>
        </div>
      )}
    </Card>
  );
}
