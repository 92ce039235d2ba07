import { translator, type Messages } from '@/lib/i18n';
import type { Letter } from '@/lib/mail/letter';
import { settings } from '@/lib/settings';
import { lineName } from '../bill-rows';
import { orderPath } from '../links';
import type { OrderRecord } from '../order-record';
import { linesIn } from './requests';

/** The mail about one step of a request, for the list of an order's mails. */
export function letterAbout(step: keyof Messages['requests']['mails']) {
  return ({ order, buyerRequests }: OrderRecord, requestId?: number): Letter | null => {
    const request = buyerRequests.find(({ id }) => id === requestId);
    // The answer that it would quote is by now that of the refusal.
    if (!request || (step === 'return-approved' && request.state === 'declined')) return null;
    const t = translator('requests');
    const subject = t(`mails.${step}.subject`, { number: order.number });

    const paragraphs = [t(`mails.${step}.text`, { number: order.number })];
    if (step === 'return-received' && request.state !== 'received')
      paragraphs.push(t('refundFollows'));
    const isAnswer = step.endsWith('-approved') || step.endsWith('-declined');
    return {
      subject,
      heading: subject,
      paragraphs,
      table: linesIn(order, request).map((line) => ({
        label: lineName(line),
        value: `× ${line.quantity}`,
      })),
      notes:
        isAnswer && request.answer
          ? [{ title: t('answer'), lines: request.answer.split(/\r?\n/) }]
          : [],
      action: { label: translator('mail')('viewOrder'), url: settings().appUrl + orderPath(order) },
    };
  };
}
