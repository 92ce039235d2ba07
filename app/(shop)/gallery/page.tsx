import { notFound } from 'next/navigation';
import { PageHeading } from '@/components/ui/page-heading';
import { directWays } from '@/lib/payments/ways';
import { settings } from '@/lib/settings';

export const metadata = { title: 'Gallery' };

/** For developers, so it is in English in every region, and in local mode only. */
export default function GalleryPage() {
  if (!settings().sandbox) notFound();

  return (
    <div lang="en">
      <PageHeading
        eyebrow="Test mode"
        title="Buttons and widgets"
        description="Each is drawn live against the local sandbox, beside the React that draws it. Amazon’s scripts cannot share a page, so each has a frame. Nothing here places an order."
      />
      <div className="space-y-12">
        {directWays.map(({ id, name, script }) => (
          <section key={id}>
            <div className="mb-3 flex flex-wrap items-baseline justify-between gap-x-6 gap-y-1">
              <h2 className="font-display text-2xl">
                {name} <span className="text-muted">· {script}</span>
              </h2>
              <a href={`/gallery/${id}`} className="link text-sm">
                Open {name} alone
              </a>
            </div>
            <iframe
              src={`/gallery/${id}`}
              title={name}
              className="h-[80vh] min-h-120 w-full rounded-card border"
            />
          </section>
        ))}
      </div>
    </div>
  );
}
