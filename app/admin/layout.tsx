import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AdminShell } from '@/components/admin/shell';
import { Document } from '@/components/ui/document';
import { isAdmin } from '@/lib/auth/admin';
import { store } from '@/store.config';
import { logOut, logOutEverywhere } from './login/actions';

export const dynamic = 'force-dynamic';

export const metadata: Metadata = {
  title: { default: `${store.name} back office`, template: `%s · ${store.name} back office` },
  robots: { index: false },
};

// This only chooses the frame. Each page and action guards itself, with `requireAdmin`.
export default async function AdminLayout({ children }: { children: ReactNode }) {
  return (
    <Document lang="en">
      {(await isAdmin()) ? (
        <AdminShell logOut={logOut} logOutEverywhere={logOutEverywhere}>
          {children}
        </AdminShell>
      ) : (
        <main className="page grid flex-1 place-items-center py-12">{children}</main>
      )}
    </Document>
  );
}
