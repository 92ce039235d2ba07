import type { ReactNode } from 'react';
import { Document } from '@/components/ui/document';

export const dynamic = 'force-dynamic';
export const metadata = { title: 'Gallery', robots: { index: false } };

/** Widgets.js and checkout.js cannot share a document, so each protocol has one to itself. */
export default function GalleryFrameLayout({ children }: { children: ReactNode }) {
  return <Document lang="en">{children}</Document>;
}
