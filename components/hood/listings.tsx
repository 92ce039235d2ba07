import type { Excerpt } from './excerpts';
import { highlight } from './highlight';
import type { Words } from './words';

const BLOCK =
  'overflow-auto rounded-control bg-sunken text-[0.6875rem] leading-relaxed @2xl:text-xs';

export function WireListing({ title, text }: { title: string; text: string }) {
  return (
    <figure className="min-w-0 flex-1 basis-80">
      <figcaption className="mb-1.5 font-semibold">{title}</figcaption>
      <pre
        tabIndex={0}
        className={`${BLOCK} max-h-96 p-3 break-all whitespace-pre-wrap`}
        dangerouslySetInnerHTML={{ __html: highlight(text, 'wire') }}
      />
    </figure>
  );
}

export function SourceListings({ t, excerpts }: { t: Words; excerpts: Excerpt[] }) {
  return excerpts.map(({ path, line, lines, marked }, index) => {
    const html = lines.map((text, at) => {
      const tag = at === marked ? 'mark' : 'span';
      return `<${tag}>${highlight(text, 'source')}\n</${tag}>`;
    });
    return (
      <figure key={`${path}:${line}`} className="min-w-0 basis-full">
        <figcaption className="mb-1.5 wrap-anywhere">
          <span className="font-semibold">{t(index === 0 ? 'source' : 'otherSource')}</span>{' '}
          <code className="text-muted">{`${path}:${line}`}</code>
        </figcaption>
        <pre
          tabIndex={0}
          className={`${BLOCK} grid py-3 *:border-l-2 *:border-transparent *:px-2.5 [&>mark]:border-accent [&>mark]:bg-surface [&>mark]:text-ink`}
          dangerouslySetInnerHTML={{ __html: html.join('') }}
        />
      </figure>
    );
  });
}
