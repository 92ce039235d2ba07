import { OrderWatcher } from '@/components/account/order-watcher';
import { Card } from '@/components/ui/card';
import type { Messages } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import type { OrderFile } from '@/lib/orders/order-file';
import { settings } from '@/lib/settings';
import { diagramOf, loadWireLog } from '@/lib/wire-log/diagram';
import { colours } from './highlight';
import { LaneNames, Lifelines } from './lanes';
import { StepRow } from './step';
import { wordsOf } from './words';

interface Props {
  file: OrderFile;
  /** The route that says how many entries the log has by now. */
  watchUrl: string;
  /** Given, and not looked up, because the back office is in English in every region. */
  texts: Messages['hood'];
  locale: string;
}

/** A payment's wire log as a sequence diagram. Its calls were redacted when they were logged. */
export async function UnderTheHood({ file: { order, payment }, watchUrl, texts, locale }: Props) {
  const t = wordsOf(texts, locale);
  const log = await loadWireLog(order.id);
  const groups = diagramOf(log);
  const { exchanges, notifications, notes } = log;
  const entries = exchanges.length + notifications.length + notes.length;
  const calls = exchanges.length + notes.filter(({ note }) => note.kind === 'call').length;
  const { timeZone } = settings();
  const clock = new Intl.DateTimeFormat(locale, {
    dateStyle: 'medium',
    timeStyle: 'medium',
    timeZone,
  });
  const shared = {
    t,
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
      <p className="max-w-2xl text-sm text-muted">{t(groups.length > 0 ? 'intro' : 'empty')}</p>
      {groups.length > 0 && (
        <div className={`@container mt-3 ${colours}`}>
          <LaneNames t={t} />
          <div className="relative pt-3">
            <Lifelines />
            <ol className="relative">
              {groups.map(({ key, heading, at, steps, repeats }, number) => (
                <li key={key} className="pb-3">
                  <div className="mb-1 flex flex-wrap items-baseline justify-between gap-x-4 rounded-control bg-sunken px-3 py-2">
                    <h3 className="text-sm font-semibold">
                      <span aria-hidden className="mr-2 text-accent tabular-nums">
                        {number + 1}
                      </span>
                      {t(`headings.${heading}`)}
                    </h3>
                    <time dateTime={new Date(at).toISOString()} className="text-xs text-muted">
                      {clock.format(at)}
                    </time>
                    {repeats && (
                      <p className="basis-full text-xs text-muted">
                        {t('repeats', { count: repeats })}
                      </p>
                    )}
                  </div>
                  <ol>
                    {steps.map((step, index) => (
                      <li key={step.key}>
                        <StepRow
                          step={step}
                          previous={steps[index - 1]}
                          heading={heading}
                          {...shared}
                        />
                      </li>
                    ))}
                  </ol>
                </li>
              ))}
            </ol>
          </div>
        </div>
      )}
    </Card>
  );
}
