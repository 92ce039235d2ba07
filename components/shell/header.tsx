import { CartLink } from '@/components/cart/cart-drawer';
import { SearchForm } from '@/components/catalog/search-form';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { translator } from '@/lib/i18n';
import { AccountLink } from './account-link';
import { NavLinks, type NavLink } from './nav-links';
import { Wordmark } from './wordmark';

export function Header({ links }: { links: NavLink[] }) {
  const t = translator('shop.header');
  return (
    <header className="border-b">
      <div className="page grid grid-cols-[1fr_auto] items-center gap-2 pt-3 md:grid-cols-[1fr_auto_1fr] md:pt-5">
        <SearchForm label={t('search')} className="max-w-56 max-md:hidden" />
        <Link href="/" className="flex justify-self-start">
          <Wordmark className="text-2xl md:text-4xl" />
        </Link>
        <div className="-mr-2.5 flex justify-self-end">
          <a
            href="/search"
            aria-label={t('search')}
            className="grid size-11 place-items-center md:hidden"
          >
            <Icon name="search" className="size-6" />
          </a>
          <AccountLink label={t('account')} />
          <CartLink />
        </div>
      </div>
      <NavLinks label={t('categories')} links={links} />
    </header>
  );
}
