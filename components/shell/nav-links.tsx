'use client';

import { usePathname } from 'next/navigation';
import { useSyncExternalStore } from 'react';
import { Link } from '@/components/ui/link';

export interface NavLink {
  href: string;
  name: string;
}

const never = () => () => {};

export function NavLinks({ label, links }: { label: string; links: NavLink[] }) {
  // A cached page is rendered under another path than its own, so only the browser knows this.
  const pathname = usePathname();
  const current = useSyncExternalStore(
    never,
    () => pathname,
    () => null,
  );

  return (
    <nav
      aria-label={label}
      className="-mb-px flex gap-6 overflow-x-auto px-5 text-sm font-medium whitespace-nowrap [scrollbar-width:none] sm:px-8 md:mt-2 md:justify-center-safe md:gap-9"
    >
      {links.map(({ href, name }) => (
        <Link
          key={href}
          href={href}
          aria-current={href === current ? 'page' : undefined}
          className="max-w-56 shrink-0 truncate border-b-2 border-transparent py-3 -outline-offset-2 hover:text-accent aria-[current]:border-accent"
        >
          {name}
        </Link>
      ))}
    </nav>
  );
}
