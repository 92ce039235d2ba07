import { Link } from '@/components/ui/link';
import { shopWords } from '@/lib/catalog/shop-window';
import { translator } from '@/lib/i18n';
import { store } from '@/store.config';
import type { NavLink } from './nav-links';
import { Wordmark } from './wordmark';

export async function Footer({ links }: { links: NavLink[] }) {
  const t = translator('shop.footer');
  const words = await shopWords();
  const service = [
    { href: '/account', name: t('orders') },
    { href: `mailto:${store.email}`, name: t('contact') },
    { href: '/delivery', name: translator('legal.delivery')('title') },
    { href: '/privacy', name: t('privacy') },
    { href: '/terms', name: t('terms') },
    { href: '/seller', name: translator('legal.seller')('title') },
  ];

  return (
    <footer className="mt-10 bg-deep text-on-deep **:outline-on-deep">
      <div className="page grid grid-cols-2 gap-x-6 gap-y-10 pt-14 pb-8 md:grid-cols-4 md:pt-20">
        <div className="col-span-2">
          <Wordmark className="text-3xl *:fill-on-deep sm:text-5xl" />
          <p className="mt-4 max-w-xs text-on-deep/75">{words('tagline')}</p>
        </div>
        <Column title={t('shop')} links={links} />
        <Column title={t('service')} links={service} />
        <p className="col-span-full border-t border-on-deep/15 pt-6 text-sm text-on-deep/75">
          {t('smallPrint', { store: store.name })}
        </p>
      </div>
    </footer>
  );
}

function Column({ title, links }: { title: string; links: NavLink[] }) {
  return (
    <nav
      aria-label={title}
      className="grid content-start justify-items-start text-sm *:py-1.5 [&_a:hover]:underline"
    >
      <h2 className="eyebrow mb-1 text-on-deep/75">{title}</h2>
      {links.map(({ href, name }) => (
        <Link key={href} href={href} className="wrap-anywhere">
          {name}
        </Link>
      ))}
    </nav>
  );
}
