import NextLink from 'next/link';
import type { ComponentProps } from 'react';

export type LinkProps = ComponentProps<typeof NextLink>;

/** A link that fetches its page when followed, so that a long list costs no more than a short one. */
export function Link(props: LinkProps) {
  return <NextLink prefetch={false} {...props} />;
}
