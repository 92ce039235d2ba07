import { sum } from '@/lib/money';
import { regions, type Region } from '@/lib/regions';
import { de } from '@/messages/de';
import { en } from '@/messages/en';
import { ja } from '@/messages/ja';

export interface Mail {
  subject: string;
  text: string;
}

/** The link in every mail about an order. */
export function linkIn({ text }: Mail) {
  const [, number, query] = /\/orders\/([\w-]+)(\?key=\w+)/.exec(text) ?? [];
  return { number, query };
}

/** Tells an order's mails apart as its buyer would, by their subjects. */
export function countMails(mails: Mail[], number: string, region: Region) {
  const { mail, requests } = { en, de, ja }[regions[region].language];
  const { confirmation, shipment, cancellation, refund } = mail;
  const count = (template: string) =>
    mails.filter(({ subject }) => subject === template.replace('{number}', number)).length;

  const [before = '', after = ''] = refund.subject.replace('{number}', number).split('{amount}');
  const amounts = mails
    .filter(({ subject }) => subject.startsWith(before) && subject.endsWith(after))
    .map(({ subject }) => subject.slice(before.length, subject.length - after.length));
  return {
    confirmationMails: count(confirmation.subject),
    shipmentMails: count(shipment.subject),
    cancellationMails: count(cancellation.subject) + count(cancellation.restSubject),
    requestMails: sum(Object.values(requests.mails), ({ subject }) => count(subject)),
    // In every language, an amount's digits are its minor units.
    refundsMailed: sum(amounts, (amount) => Number(amount.replace(/\D/g, ''))),
  };
}
