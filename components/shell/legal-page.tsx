import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { localization } from '@/lib/i18n';
import { store } from '@/store.config';

/** The texts are in `messages/<language>/legal.json`. Add and remove sections there. */
export function LegalPage({ name }: { name: 'privacy' | 'terms' }) {
  const { legal } = localization().messages;
  return (
    <article className="mx-auto max-w-2xl">
      <PageHeading eyebrow={store.name} title={legal[name].title} />
      {legal.draft && <Notice tone="warn">{legal.draft}</Notice>}
      {Object.values(legal[name].sections).map(({ title, text }) => (
        <section key={title} className="mt-10">
          <h2 className="font-display text-2xl">{title}</h2>
          <p className="mt-3 leading-relaxed text-muted">{text}</p>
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
