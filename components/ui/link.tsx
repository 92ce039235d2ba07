'use client';

import NextLink, { useLinkStatus } from 'next/link';
import type { ComponentProps } from 'react';

export type LinkProps = ComponentProps<typeof NextLink>;

/** A link that fetches its page when followed, so that a long list costs no more than a short one. */
export function Link({ children, ...props }: LinkProps) {
  return (
    <NextLink prefetch={false} {...props}>
      {children}
      <Progress />
    </NextLink>
  );
}

// In place of `loading.tsx`, whose streamed pages stay hidden where JavaScript is off.
function Progress() {
  const { pending } = useLinkStatus();
  if (!pending) return null;
  return (
    <span className="fixed top-0 left-0 z-50 h-0.75 w-11/12 bg-accent transition-[width] delay-100 duration-3000 ease-out starting:w-0" />
  );
}
