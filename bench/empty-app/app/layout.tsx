import type { ReactNode } from 'react';

// The least that Next can serve: the floor that the shop's pages are measured against.
export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
