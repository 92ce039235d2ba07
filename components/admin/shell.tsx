import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { buttonClass } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';
import { AdminNavigation } from './navigation';

const environments = {
  local: { label: 'Local sandbox', tone: 'warn' },
  sandbox: { label: 'Amazon’s sandbox', tone: 'warn' },
  live: { label: 'Live', tone: 'good' },
} as const;

const footLink = 'flex min-h-9 items-center px-3 text-sm text-muted hover:text-ink hover:underline';

interface Props {
  logOut: () => Promise<void>;
  logOutEverywhere: () => Promise<void>;
  children: ReactNode;
}

/** The frame of the back office: a side bar on a wide screen, a header and a footer on a phone. */
export function AdminShell({ logOut, logOutEverywhere, children }: Props) {
  const { label, tone } = environments[settings().environment];
  return (
    <div className="flex flex-1 flex-col lg:pl-60 print:pl-0">
      <a
        href="#main"
        className={buttonClass({ className: 'fixed -top-20 left-4 z-20 focus:top-4' })}
      >
        Skip to content
      </a>
      <header className="space-y-4 border-b bg-surface p-4 lg:fixed lg:inset-y-0 lg:left-0 lg:w-60 lg:space-y-7 lg:overflow-y-auto lg:border-r lg:border-b-0 lg:pt-8 lg:pb-36 print:hidden">
        <div className="flex flex-wrap items-center justify-between gap-3 px-1 lg:px-3">
          <Link href="/admin" className="font-display text-2xl lg:w-full">
            {store.name}
          </Link>
          <Badge tone={tone}>{label}</Badge>
        </div>
        <AdminNavigation />
      </header>
      <main id="main" className="page min-w-0 flex-1 py-8 lg:px-10 lg:py-10">
        {children}
      </main>
      <footer className="border-t bg-surface px-2 py-3 lg:fixed lg:bottom-0 lg:left-0 lg:w-60 lg:border-r lg:px-4 print:hidden">
        <form className="flex flex-wrap lg:flex-col">
          <Link href="/" className={footLink}>
            View the shop
          </Link>
          <button formAction={logOut} className={footLink}>
            Log out
          </button>
          <button formAction={logOutEverywhere} className={footLink}>
            Log out everywhere
          </button>
        </form>
      </footer>
    </div>
  );
}
