import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import type { Order } from '@/db/orders';
import type { Messages } from '@/lib/i18n';
import { PostalAddress } from './postal-address';

interface Props {
  order: Order;
  /** Given, and not looked up, because the back office is in English in every region. */
  texts: Messages['wishes'];
  locale: string;
}

/** Gift details, instructions and the shop's own fields, each as a card if there are any. */
export function OrderWishes({ order: { wishes, bill }, texts, locale }: Props) {
  if (!wishes) return null;
  const { gift, instructions, fields } = wishes;
  return (
    <>
      {gift && (
        <Card title={texts.gift} className="break-inside-avoid">
          <dl className="space-y-3">
            {gift.message && (
              <Detail term={texts.message}>
                <p className="font-display text-lg wrap-anywhere whitespace-pre-line">
                  {gift.message}
                </p>
              </Detail>
            )}
            {bill.giftWrap && <Detail term={texts.wrap}>{bill.giftWrap.name}</Detail>}
            {gift.sender && (
              <Detail term={texts.sender}>
                <PostalAddress address={gift.sender} locale={locale} />
              </Detail>
            )}
          </dl>
          <p className="mt-3 text-sm text-muted print:hidden">{texts.noPrices}</p>
        </Card>
      )}
      {instructions && (
        <Card title={texts.instructions} className="break-inside-avoid">
          <p className="wrap-anywhere whitespace-pre-line">{instructions}</p>
        </Card>
      )}
      {fields?.map(({ id, label, value }) => (
        <Card key={id} title={label} className="break-inside-avoid">
          <p className="wrap-anywhere">{value}</p>
        </Card>
      ))}
    </>
  );
}

function Detail({ term, children }: { term: string; children: ReactNode }) {
  return (
    <div>
      <dt className="text-sm text-muted">{term}</dt>
      <dd>{children}</dd>
    </div>
  );
}
