import { Badge, type Tone } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Icon } from '@/components/ui/icon';
import { Time } from '@/components/ui/time';
import { listExchanges, listNotifications } from '@/db/wire-log';
import type { Messages } from '@/lib/i18n';
import { readableBody, readableRequest } from './wire-text';

interface Props {
  paymentId: string;
  /** Given, and not looked up, because the back office is in English in every region. */
  texts: Messages['hood'];
  locale: string;
}

interface Entry {
  key: string;
  at: Date;
  isIncoming: boolean;
  name: string;
  purpose: string;
  badge: { tone: Tone; text: string };
  parts: { title: string; text: string }[];
}

/** One payment's calls to Amazon and notifications from it. They were redacted when logged. */
export async function UnderTheHood({ paymentId, texts, locale }: Props) {
  const entries = await entriesOf(paymentId, texts);
  return (
    <Card title={texts.title}>
      <p className="max-w-2xl text-sm text-muted">
        {entries.length > 0 ? texts.intro : texts.empty}
      </p>
      <ol className="mt-4">
        {entries.map((entry) => (
          <li key={entry.key} className="border-t">
            <EntryRow entry={entry} locale={locale} />
          </li>
        ))}
      </ol>
    </Card>
  );
}

async function entriesOf(paymentId: string, texts: Props['texts']): Promise<Entry[]> {
  const purposes: Record<string, string> = texts.purposes;

  const calls = (await listExchanges(paymentId)).map(
    ({ id, at, action, request, response, status, error, durationMs }): Entry => ({
      key: `call ${id}`,
      at,
      isIncoming: false,
      name: action,
      purpose: purposes[action] ?? texts.call,
      badge: { tone: error ? 'bad' : 'good', text: error ?? String(status) },
      parts: [
        { title: texts.request, text: readableRequest(request) },
        { title: `${texts.response} (${durationMs} ms)`, text: readableBody(response ?? '—') },
      ],
    }),
  );
  const notifications = (await listNotifications(paymentId)).map(
    ({ id, at, type, body }): Entry => ({
      key: `notification ${id}`,
      at,
      isIncoming: true,
      name: type,
      purpose: texts.notification,
      badge: { tone: 'neutral', text: 'IPN' },
      parts: [{ title: texts.message, text: readableBody(body) }],
    }),
  );
  return [...calls, ...notifications].toSorted((a, b) => a.at.getTime() - b.at.getTime());
}

function EntryRow({ entry, locale }: { entry: Entry; locale: string }) {
  const { at, isIncoming, name, purpose, badge, parts } = entry;
  return (
    <details className="group">
      <summary className="flex items-start gap-3 py-3 text-sm">
        <Icon name={isIncoming ? 'back' : 'arrow'} className="mt-1 size-4 text-accent" />
        <span className="min-w-0 flex-1">
          <span className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <code className="min-w-0 font-semibold">{name}</code>
            <Badge tone={badge.tone}>{badge.text}</Badge>
          </span>
          <span className="mt-0.5 block text-muted">{purpose}</span>
        </span>
        <Icon name="chevron" className="mt-1 size-4 group-open:rotate-180" />
      </summary>
      <div className="grid gap-3 pb-4 text-xs lg:grid-cols-2">
        <p className="text-muted lg:col-span-2">
          <Time date={at} locale={locale} withTime />
        </p>
        {parts.map(({ title, text }) => (
          <figure key={title} className={`min-w-0 ${isIncoming ? 'lg:col-span-2' : ''}`}>
            <figcaption className="mb-1.5 font-semibold">{title}</figcaption>
            <pre className="rounded-control bg-sunken p-3 leading-relaxed whitespace-pre-wrap">
              {text}
            </pre>
          </figure>
        ))}
      </div>
    </details>
  );
}
