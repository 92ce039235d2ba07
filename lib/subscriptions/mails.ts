import { translator } from '@/lib/i18n';
import type { Jobs, SubscriptionMail } from '@/lib/jobs/queue';
import { log } from '@/lib/log';
import type { Letter } from '@/lib/mail/letter';
import { sendMail } from '@/lib/mail/send';
import { lineName } from '@/lib/orders/bill-rows';
import { settings } from '@/lib/settings';
import { standingOf } from './states';
import { subscriptionPath } from './access';
import { loadFile, type SubscriptionFile } from './subscription-file';
import { describePrice, describeTrouble, formatDay } from './words';

type Text = Pick<Letter, 'subject' | 'paragraphs' | 'table'>;

/** Each gives null if, by the time that the job runs, there is nothing left to say. */
const texts: Record<SubscriptionMail, (file: SubscriptionFile) => Text | null> = {
  start,
  trouble,
  end,
};

export async function mailAboutSubscription(job: Jobs['subscription-mail']): Promise<void> {
  const { subscriptionId, mail, about } = job;
  const file = await loadFile(subscriptionId);
  const { number, email } = file.firstOrder;
  const recipient = file.payment.permission.buyer?.email ?? email;
  if (!recipient) return log.warn({ orderNumber: number, mail }, 'The buyer has no e-mail address');

  const text = texts[mail](file);
  if (!text) return;
  const label = translator('subscription')('manage');
  await sendMail(`${subscriptionId}:subscription-${mail}:${about}`, recipient, {
    ...text,
    heading: text.subject,
    action: { label, url: settings().appUrl + subscriptionPath(file) },
  });
}

function start(file: SubscriptionFile): Text {
  const t = translator('subscription');
  const { plan, renewsOn } = file.subscription;
  return {
    subject: t('mail.start', { title: plan.line.title }),
    paragraphs: [translator('plan')('howToCancel')],
    table: [
      { label: t('plan'), value: `${plan.line.quantity} × ${lineName(plan.line)}` },
      { label: t('price'), value: describePrice(file, plan) },
      { label: t('nextCharge'), value: formatDay(renewsOn) },
    ],
  };
}

function trouble({ subscription }: SubscriptionFile): Text | null {
  if (subscription.status !== 'active' || !subscription.trouble) return null;
  const key = standingOf(subscription) === 'delayed' ? 'delay' : 'trouble';
  return {
    subject: translator('subscription.mail')(key, { title: subscription.plan.line.title }),
    paragraphs: describeTrouble(subscription.trouble),
  };
}

function end({ subscription: { plan, status } }: SubscriptionFile): Text {
  const t = translator('subscription');
  return {
    subject: t('mail.end', { title: plan.line.title }),
    paragraphs: [t(`explanations.${status}`)],
  };
}
