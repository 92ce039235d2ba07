import { OrderTotals } from '@/components/orders/order-totals';
import { OrderWishes } from '@/components/orders/order-wishes';
import { PostalAddress } from '@/components/orders/postal-address';
import { Price } from '@/components/ui/price';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import { localization, translator } from '@/lib/i18n';
import { lineName } from '@/lib/orders/bill-rows';
import { billJson } from '@/lib/pricing/bill';
import type { Slip } from '@/lib/warehouse/packing-slips';
import { store } from '@/store.config';

/** The sheet that goes in the parcel, in the buyer's language. A gift's has no prices, nor has a part's. */
export function PackingSlip({ order, address, rest }: Slip) {
  const t = translator('wishes.slip');
  const { locale, messages } = localization();
  const { bill } = order;
  const hasPrices = !order.wishes?.gift && !rest;
  // With prices the downloads are listed too, or the lines would not add up to the total.
  const lines = rest ?? bill.lines.filter(({ ships }) => ships || hasPrices);

  return (
    <article
      lang={locale}
      className="max-w-3xl space-y-6 rounded-card border bg-surface p-5 sm:p-10 not-first:break-before-page print:max-w-none print:border-0 print:p-0"
    >
      <header className="flex flex-wrap items-baseline justify-between gap-x-6 gap-y-2 border-b pb-6">
        <p className="font-display text-3xl">{store.name}</p>
        <div className="text-sm sm:text-right">
          <h1 className="eyebrow">{t('title')}</h1>
          <p className="font-medium">{order.number}</p>
          <Time date={order.placedAt} />
        </div>
      </header>
      <section>
        <h2 className="mb-1 text-sm text-muted">{t('to')}</h2>
        <PostalAddress address={address} locale={locale} />
        <p className="mt-2 text-sm text-muted">{bill.delivery?.name}</p>
      </section>
      <Table label={`${t('title')} ${order.number}`}>
        <thead>
          <tr>
            <Th>{t('item')}</Th>
            <Th numeric>{t('quantity')}</Th>
            {hasPrices && <Th numeric>{t('amount')}</Th>}
          </tr>
        </thead>
        <tbody>
          {lines.map((line) => (
            <tr key={line.sku}>
              <Td>
                <p className="font-medium">{lineName(line)}</p>
                <p className="text-muted">{line.sku}</p>
              </Td>
              <Td numeric>{line.quantity}</Td>
              {hasPrices && (
                <Td numeric>
                  <Price amount={line.unitPrice * line.quantity} currency={bill.currency} />
                </Td>
              )}
            </tr>
          ))}
        </tbody>
      </Table>
      {hasPrices && (
        <div className="ml-auto max-w-xs px-4">
          <OrderTotals bill={billJson(bill)} labels={messages.bill} locale={locale} />
        </div>
      )}
      <OrderWishes order={order} texts={messages.wishes} locale={locale} />
      <p className="text-sm text-muted">{t('questions', { email: store.email })}</p>
    </article>
  );
}
