import type { ReactNode } from 'react';
import { shopMetadata } from '@/components/shell/metadata';
import { ShopShell } from '@/components/shell/shop-shell';

// proxy.ts rewrites catalogue addresses to here. Each page is rendered on its first request and
// kept under its edition, which changes with every edit. Nothing here may read cookies or headers.

// Orders take stock without a new edition, so "sold out" in a list catches up by the minute.
export const revalidate = 60;

export function generateStaticParams() {
  return [];
}

export const generateMetadata = shopMetadata;

export default function CatalogLayout({ children }: { children: ReactNode }) {
  return <ShopShell>{children}</ShopShell>;
}
