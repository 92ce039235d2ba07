import type { ReactNode } from 'react';
import './theme.css';

/** What every root layout starts with: the catalogue's, the visitor's pages' and the back office's. */
export function Document({ lang, children }: { lang: string; children: ReactNode }) {
  return (
    <html lang={lang}>
      <body className="flex min-h-dvh flex-col">{children}</body>
    </html>
  );
}
