'use client';

import { usePathname } from 'next/navigation';
import { Link } from '@/components/ui/link';

const sections = [
  { href: '/admin', label: 'Dashboard' },
  { href: '/admin/orders', label: 'Orders' },
  { href: '/admin/bulk', label: 'Bulk work' },
  { href: '/admin/returns', label: 'Returns' },
  { href: '/admin/disputes', label: 'Disputes' },
  { href: '/admin/books', label: 'Books' },
  { href: '/admin/invoices', label: 'Invoices' },
  { href: '/admin/subscriptions', label: 'Subscriptions' },
  { href: '/admin/payouts', label: 'Payouts' },
  { href: '/admin/products', label: 'Products' },
  { href: '/admin/promotions', label: 'Promotions' },
  { href: '/admin/outbox', label: 'Outbox' },
];

export function AdminNavigation() {
  // The slips of a selection belong to the orders, though their address is not below them.
  const path = usePathname().replace('/admin/packing-slips', '/admin/orders');
  const current = sections.findLast(({ href }) => `${path}/`.startsWith(`${href}/`));

  return (
    <nav aria-label="Back office">
      <ul className="flex flex-wrap gap-1 lg:flex-col">
        {sections.map((section) => (
          <li key={section.href}>
            <Link
              href={section.href}
              aria-current={section === current ? 'page' : undefined}
              className="flex min-h-10 items-center rounded-control px-3 text-sm font-medium text-muted hover:bg-sunken hover:text-ink aria-[current]:bg-ink aria-[current]:text-canvas"
            >
              {section.label}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
