import { translator } from '@/lib/i18n';
import type { Jobs, SubscriptionMail } from '@/lib/jobs/queue';
import { log } from '@/lib/log';
import type { Letter } from '@/lib/mail/letter';
import { sendMail } from '@/lib/mail/send';
import { lineName } from '@/lib/orders/bill-rows';
import { settings } from '@/lib/settings';
import { standingOf } from './states';
import { subscriptionPath } from './access';
import { loadRecord, type SubscriptionRecord } from './subscription-record';
import { describePrice, describeTrouble, formatDay } from './words';

type Text = Pick<Letter, 'subject' | 'paragraphs' | 'table'>;

/** Each gives null if, by the time that the job runs, there is nothing left to say. */
const texts: Record<SubscriptionMail, (record: SubscriptionRecord) => Text | null> = {
  start,
  trouble,
  end,
};

export async function mailAboutSubscription(job: Jobs['subscription-mail']): Promise<void> {
  const { subscriptionId, mail, about } = job;
  const record = await loadRecord(subscriptionId);
  const { number, email } = record.firstOrder;
  const recipient = record.payment.permission.buyer?.email ?? email;
  if (!recipient) return log.warn({ orderNumber: number, mail }, 'The buyer has no e-mail address');

  const text = texts[mail](record);
  if (!text) return;
  const label = translator('subscription')('manage');
  await sendMail(`${subscriptionId}:subscription-${mail}:${about}`, recipient, {
    ...text,
    heading: text.subject,
    action: { label, url: settings().appUrl + subscriptionPath(record) },
  });
}

function start(record: SubscriptionRecord): Text {
  const t = translator('subscription');
  const { plan, renewsOn } = record.subscription;
  return {
    subject: t('mail.start', { title: plan.line.title }),
    paragraphs: [translator('plan')('howToCancel')],
    table: [
      { label: t('plan'), value: `${plan.line.quantity} × ${lineName(plan.line)}` },
      { label: t('price'), value: describePrice(record, plan) },
      { label: t('nextCharge'), value: formatDay(renewsOn) },
    ],
  };
}

function trouble({ subscription }: SubscriptionRecord): Text | null {
  if (subscription.status !== 'active' || !subscription.trouble) return null;
  const key = standingOf(subscription) === 'delayed' ? 'delay' : 'trouble';
  return {
    subject: translator('subscription.mail')(key, { title: subscription.plan.line.title }),
    paragraphs: describeTrouble(subscription.trouble),
  };
}

function end({ subscription: { plan, status } }: SubscriptionRecord): Text {
  const t = translator('subscription');
  return {
    subject: t('mail.end', { title: plan.line.title }),
    paragraphs: [t(`explanations.${status}`)],
  };
}
