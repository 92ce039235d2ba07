import type { ReactNode } from 'react';
import { shopMetadata } from '@/components/shell/metadata';
import { ShopShell } from '@/components/shell/shop-shell';
import { StoryNote } from '@/components/stories/story-note';
import { describeVisitor } from '@/lib/checkout/visitor';

// These pages belong to one visitor, so they are rendered for every request and never at build time.
export const dynamic = 'force-dynamic';

export async function generateMetadata() {
  return { ...(await shopMetadata()), robots: { index: false } };
}

export default async function VisitorLayout({ children }: { children: ReactNode }) {
  return (
    <ShopShell visitor={await describeVisitor()}>
      <StoryNote />
      {children}
    </ShopShell>
  );
}
