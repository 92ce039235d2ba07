import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { localization } from '@/lib/i18n';
import { legalPage, type LegalPageName } from '@/lib/legal/pages';
import { store } from '@/store.config';

/** The texts are in `messages/<language>/legal.json`. Add and remove sections there. */
export function LegalPage({ name }: { name: LegalPageName }) {
  const { legal } = localization().messages;
  const page = legalPage(name);
  return (
    <article className="mx-auto max-w-2xl">
      <PageHeading eyebrow={store.name} title={page.title} />
      {page.isDraft && legal.draft && <Notice tone="warn">{legal.draft}</Notice>}
      {page.sections.map(({ title, text }) => (
        <section key={title} className="mt-10">
          <h2 className="font-display text-2xl">{title}</h2>
          <p className="mt-3 leading-relaxed whitespace-pre-line text-muted">{text}</p>
        </section>
      ))}
      <p className="mt-10 border-t pt-6">
        {legal.contact}{' '}
        <a href={`mailto:${store.email}`} className="link">
          {store.email}
        </a>
      </p>
    </article>
  );
}
