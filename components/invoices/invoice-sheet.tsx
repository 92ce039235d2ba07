import type { Invoice } from '@/db/invoices';
import { InvoiceTables } from './invoice-tables';

/** A document, on screen and on paper. It shows only what was stored when it was issued. */
export function InvoiceSheet({ invoice }: { invoice: Invoice }) {
  const { locale, words, seller, buyer, deliveredTo, notes, ...content } = invoice.content;
  const facts = [
    [words.number, invoice.number],
    [words.issuedOn, formatDay(invoice.issuedOn, locale)],
    [words.corrects, content.corrects.join('\n')],
    [words.order, content.orderNumber],
    [words.orderedOn, formatDay(content.orderedOn, locale)],
    [words.suppliedOn, content.suppliedOn && formatDay(content.suppliedOn, locale)],
    [words.bookedOn, formatDay(content.bookedOn, locale)],
  ].filter(([, value]) => value);
  const taxNumber = seller.taxNumber && `${words.taxNumber} ${seller.taxNumber}`;

  return (
    <article
      lang={locale}
      className="sheet space-y-8 rounded-card border bg-surface p-5 text-sm sm:p-10 print:border-0 print:bg-transparent print:p-0 print:text-[10pt]"
    >
      <header className="flex flex-wrap justify-between gap-x-10 gap-y-4 border-b pb-6">
        <h1 className="min-w-0 font-display text-2xl sm:text-3xl">{words.title}</h1>
        <dl className="grid grid-cols-[auto_auto] gap-x-6 gap-y-0.5">
          {facts.map(([name, value]) => (
            <div key={name} className="contents">
              <dt className="text-muted">{name}</dt>
              <dd className="font-medium whitespace-pre-line">{value}</dd>
            </div>
          ))}
        </dl>
      </header>
      <div className="grid gap-6 sm:grid-cols-3 print:grid-cols-3">
        <Party title={words.buyer} lines={[buyer.name, ...buyer.address, buyer.email]} />
        <Party title={words.deliveredTo} lines={deliveredTo} />
        <Party
          title={words.seller}
          lines={[seller.name, ...seller.address, seller.email, taxNumber, seller.register]}
        />
      </div>
      <InvoiceTables invoice={invoice}>
        {notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </InvoiceTables>
    </article>
  );
}

function Party({ title, lines }: { title: string; lines: (string | null)[] }) {
  const text = lines.filter(Boolean).join('\n');
  if (!text) return null;
  return (
    <section className="min-w-0">
      <h2 className="eyebrow mb-2 text-muted">{title}</h2>
      <p className="whitespace-pre-line">{text}</p>
    </section>
  );
}

export function formatDay(day: string, locale: string): string {
  return new Date(day).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' });
}
