import { usePathname } from 'next/navigation';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { AdminNavigation } from './navigation';

vi.mock('next/navigation');

test.each([
  ['/admin', 'Dashboard'],
  ['/admin/orders/7KQ2M-9XD4A/packing-slip', 'Orders'],
  ['/admin/packing-slips', 'Orders'],
])('%s is in the section %s', (path, section) => {
  vi.mocked(usePathname).mockReturnValue(path);
  const page = renderToStaticMarkup(<AdminNavigation />);
  expect(/aria-current="page"[^>]*>([^<]+)/.exec(page)?.[1]).toBe(section);
});
