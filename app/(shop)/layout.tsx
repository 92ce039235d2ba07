import type { ReactNode } from 'react';
import { Document } from '@/components/ui/document';
import { settings } from '@/lib/settings';

// These pages belong to one visitor, so they are rendered for every request and never at build time.
export const dynamic = 'force-dynamic';

export default function ShopLayout({ children }: { children: ReactNode }) {
  return (
    <Document lang={settings().locale}>
      <main className="page flex-1 py-10 sm:py-14">{children}</main>
    </Document>
  );
}
