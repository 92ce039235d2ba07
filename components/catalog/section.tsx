import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';

interface Props {
  title: string;
  more?: { href: string; label: string };
  children: ReactNode;
}

export function Section({ title, more, children }: Props) {
  return (
    <section className="mt-16 sm:mt-24">
      <div className="mb-7 flex flex-wrap items-baseline justify-between gap-x-6 gap-y-2 sm:mb-9">
        <h2 className="font-display text-3xl tracking-tight sm:text-4xl">{title}</h2>
        {more && (
          <Link href={more.href} className="link flex items-center gap-2 py-1 text-sm font-medium">
            {more.label}
            <Icon name="arrow" className="size-4" />
          </Link>
        )}
      </div>
      {children}
    </section>
  );
}
