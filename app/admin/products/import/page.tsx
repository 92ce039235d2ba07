import { ImportForm } from '@/components/admin/products/import-form';
import { RemotePicturesCard } from '@/components/admin/products/remote-pictures-card';
import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Icon } from '@/components/ui/icon';
import { PageHeading } from '@/components/ui/page-heading';
import { findRemotePictures } from '@/db/picture-copies';
import { requireAdmin } from '@/lib/auth/admin';
import { encodings } from '@/lib/csv/decode';

export const metadata = { title: 'Import and export' };

const downloads = [
  { columns: 'simple', label: 'Export everything' },
  { columns: 'shopify', label: 'Export for Shopify' },
];

export default async function ImportPage() {
  await requireAdmin();
  const remote = (await findRemotePictures()).size;
  return (
    <>
      <PageHeading eyebrow="Products" title="Import and export" />
      <div className="space-y-6">
        <ImportForm encodings={encodings} />
        {remote > 0 && <RemotePicturesCard count={remote} />}
        <Card title="Export">
          <p className="max-w-2xl text-sm text-muted">
            The full export has every language and currency, and can be edited and imported again.
            Shopify’s columns hold only this shop’s language and currency, and no subscription
            terms.
          </p>
          <div className="mt-5 flex flex-wrap gap-3">
            {downloads.map(({ columns, label }) => (
              <a
                key={columns}
                href={`/api/admin/products/export?columns=${columns}`}
                download
                className={buttonClass({ variant: 'secondary' })}
              >
                <Icon name="download" className="size-4" />
                {label}
              </a>
            ))}
          </div>
        </Card>
      </div>
    </>
  );
}
