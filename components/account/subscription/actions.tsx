import type { ReactNode } from 'react';
import { ActionDialog } from '@/components/action-dialog';
import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { endpoints, isReachable } from '@/lib/amazon';
import { dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { translator } from '@/lib/i18n';
import { randomId } from '@/lib/ids';
import { toDecimal } from '@/lib/money';
import { findWay } from '@/lib/payments/ways';
import { linkToSubscription } from '@/lib/subscriptions/access';
import { whyNot, type Action } from '@/lib/subscriptions/actions';
import { creditOf } from '@/lib/subscriptions/credit';
import { periodOn } from '@/lib/subscriptions/periods';
import { listPlanChanges, type PlanChange } from '@/lib/subscriptions/plan-change';
import type { SubscriptionRecord } from '@/lib/subscriptions/subscription-record';
import { describePrice, formatDay, money } from '@/lib/subscriptions/words';
import { PlanPicker, type PlanOption } from './plan-picker';

/** All that a subscriber can do, for as long as the subscription runs. */
export async function SubscriberActions({ record }: { record: SubscriptionRecord }) {
  const t = translator('subscription.actions');
  const { status, plan, anchor, renewsOn, trouble } = record.subscription;
  if (status !== 'active' && status !== 'paused') return null;

  const cancel = (
    <Form record={record} action="cancel">
      <p>{t('cancel.text')}</p>
      {(await creditOf(record.subscription)) > 0 && <p>{t('cancel.credit')}</p>}
    </Form>
  );
  if (!isReachable(record.payment.permission)) return <Card title={t('title')}>{cancel}</Card>;

  const isPaused = status === 'paused';
  const changes = isPaused ? [] : await listPlanChanges(record);
  const choices = await choicesUrl(record);
  const afterSkip = periodOn(renewsOn, anchor, plan.interval).endsOn;

  return (
    <Card title={t('title')}>
      <div className="space-y-3">
        <a
          href={choices}
          className={`${buttonClass({ variant: trouble ? 'primary' : 'secondary' })} w-full`}
        >
          {t(plan.line.ships ? 'cardOrAddress' : 'card')}
        </a>
        {changes.length > 0 && (
          <Form record={record} action="change-plan">
            <PlanPicker
              legend={t('change-plan.legend')}
              options={changes.map((change) => optionFor(record, change))}
            />
          </Form>
        )}
        {!isPaused && (
          <Form record={record} action="skip">
            <p>{t('skip.text', { skipped: formatDay(renewsOn), next: formatDay(afterSkip) })}</p>
          </Form>
        )}
        <Form record={record} action={isPaused ? 'resume' : 'pause'}>
          <p>{t(isPaused ? 'resume.text' : 'pause.text')}</p>
        </Form>
        {cancel}
      </div>
    </Card>
  );
}

async function choicesUrl(record: SubscriptionRecord): Promise<string> {
  const { protocol, amazonId } = record.payment.permission;
  return findWay(protocol)?.choicesPage === 'shop'
    ? linkToSubscription(record, '/payment')
    : endpoints().subscriberPage + amazonId;
}

interface FormProps {
  record: SubscriptionRecord;
  action: Exclude<Action, 'bill'>;
  children: ReactNode;
}

async function Form({ record, action, children }: FormProps) {
  const t = translator('subscription');
  const reason = whyNot(action, record);
  const endsDownload =
    record.subscription.plan.line.downloadId && ['skip', 'pause', 'cancel'].includes(action);
  return (
    <ActionDialog
      path={`/api${await linkToSubscription(record)}`}
      idempotencyKey={randomId()}
      whyNot={reason && t(`refusals.${reason}`)}
      label={t(`actions.${action}.label`)}
      submitLabel={t(`actions.${action}.submit`)}
      variant={action === 'cancel' ? 'danger' : 'secondary'}
      texts={{
        close: t('actions.close'),
        sending: translator('checkout')('waitingFor.saving'),
        unreachable: translator('checkout')('unreachable'),
      }}
    >
      <input type="hidden" name="action" value={action} />
      {children}
      {endsDownload && <p>{t('actions.downloadCloses')}</p>}
    </ActionDialog>
  );
}

function optionFor(record: SubscriptionRecord, change: PlanChange): PlanOption {
  const t = translator('subscription.actions.change-plan');
  const { plan, startsOn, unused, firstCharge } = change;
  const { currency } = record.payment.permission;
  const amounts = {
    charge: money(record, firstCharge),
    credit: money(record, unused * plan.line.quantity),
  };
  const isToday = startsOn === dayOf(now());
  return {
    label: plan.line.variantTitle ?? plan.line.title,
    price: describePrice(record, plan),
    effect: t(unused > 0 ? 'prorated' : isToday ? 'today' : 'later', {
      ...amounts,
      day: formatDay(startsOn),
    }),
    fields: {
      sku: plan.line.sku,
      total: toDecimal(plan.total, currency),
      firstCharge: toDecimal(firstCharge, currency),
    },
  };
}
