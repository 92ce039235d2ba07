import { notFound } from 'next/navigation';
import { PageHeading } from '@/components/ui/page-heading';
import { settings } from '@/lib/settings';

export const metadata = { title: 'Gallery' };

const FRAMES = [
  { path: '/gallery/v1', title: 'Checkout v1', script: 'Widgets.js' },
  { path: '/gallery/v2', title: 'Checkout v2', script: 'checkout.js' },
];

/** For developers, so it is in English in every region, and in local mode only. */
export default function GalleryPage() {
  if (!settings().sandbox) notFound();

  return (
    <div lang="en">
      <PageHeading
        eyebrow="Test mode"
        title="Buttons and widgets"
        description="Each is drawn live against the local sandbox, beside the React that draws it. Amazon’s two scripts cannot share a page, so each has a frame. Nothing here places an order."
      />
      <div className="space-y-12">
        {FRAMES.map(({ path, title, script }) => (
          <section key={path}>
            <div className="mb-3 flex flex-wrap items-baseline justify-between gap-x-6 gap-y-1">
              <h2 className="font-display text-2xl">
                {title} <span className="text-muted">· {script}</span>
              </h2>
              <a href={path} className="link text-sm">
                Open {title} alone
              </a>
            </div>
            <iframe
              src={path}
              title={title}
              className="h-[80vh] min-h-120 w-full rounded-card border"
            />
          </section>
        ))}
      </div>
    </div>
  );
}
