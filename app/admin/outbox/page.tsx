import { Badge } from '@/components/ui/badge';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeading } from '@/components/ui/page-heading';
import { Pagination } from '@/components/ui/pagination';
import { Time } from '@/components/ui/time';
import { countMails, listMails, type Mail } from '@/db/mails';
import { requireAdmin } from '@/lib/auth/admin';
import { readPage } from '@/lib/http/paging';
import { settings } from '@/lib/settings';

const PAGE_SIZE = 25;

export const metadata = { title: 'Outbox' };

interface Props {
  searchParams: Promise<{ page?: unknown }>;
}

export default async function OutboxPage({ searchParams }: Props) {
  await requireAdmin();
  const { offset, ...paging } = readPage((await searchParams).page, await countMails(), PAGE_SIZE);
  const mails = await listMails(PAGE_SIZE, offset);
  const description = settings().smtpUrl
    ? 'Every mail that the shop has written, to buyers and to you.'
    : 'No mail server is set, so all mail stays here. Set SMTP_URL to send it.';

  return (
    <>
      <PageHeading title="Outbox" description={description} />
      {mails.length === 0 ? (
        <EmptyState title="No mail yet" icon="info">
          The first will be the confirmation of an order.
        </EmptyState>
      ) : (
        <ul className="divide-y rounded-card border bg-surface">
          {mails.map((mail) => (
            <li key={mail.id}>
              <MailRow mail={mail} />
            </li>
          ))}
        </ul>
      )}
      <Pagination {...paging} hrefOf={(page) => `/admin/outbox?page=${page}`} />
    </>
  );
}

function MailRow({ mail }: { mail: Mail }) {
  const isForMerchant = mail.key.startsWith('merchant:');
  const language = isForMerchant ? 'en' : settings().language;
  return (
    <details className="group">
      <summary className="flex items-center gap-3 px-5 py-4">
        <span className="min-w-0 flex-1 text-sm">
          <span lang={language} className="block font-medium">
            {mail.subject}
          </span>
          <span className="text-muted">
            {mail.recipient} · <Time date={mail.createdAt} locale="en" withTime />
          </span>
        </span>
        <Badge tone={mail.sentAt ? 'good' : 'neutral'}>{mail.sentAt ? 'Sent' : 'Not sent'}</Badge>
        <Icon name="chevron" className="size-4 group-open:rotate-180" />
      </summary>
      <div className="space-y-3 px-5 pb-5 text-sm">
        <p lang={language} className="rounded-control bg-sunken p-4 whitespace-pre-wrap">
          {mail.text}
        </p>
        <a href={`/api/admin/mails/${mail.id}`} className="link inline-block">
          {isForMerchant ? 'See it as a mail' : 'See it as the buyer would'}
        </a>
      </div>
    </details>
  );
}
