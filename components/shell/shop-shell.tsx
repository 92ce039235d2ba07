import type { ReactNode } from 'react';
import { CartDrawer } from '@/components/cart/cart-drawer';
import { ShopProvider, type ShopFacts } from '@/components/cart/shop-context';
import { Document } from '@/components/ui/document';
import { categoryPath } from '@/lib/catalog/paths';
import { listCategories, listMainCategories } from '@/lib/catalog/products';
import { ownFields } from '@/lib/checkout/own-fields';
import type { Visitor } from '@/lib/checkout/visitor';
import { localization } from '@/lib/i18n';
import { regionConfig } from '@/lib/pricing/store';
import { settings } from '@/lib/settings';
import { Footer } from './footer';
import { Header } from './header';
import { TestBanner } from './test-banner';

const CATEGORIES_IN_MENU = 7;

/** The document around every page that a buyer sees. */
export async function ShopShell({ visitor, children }: { visitor?: Visitor; children: ReactNode }) {
  const { locale, sandbox } = settings();
  const { shop, catalog } = localization().messages;
  const hasMore = (await listCategories()).length > CATEGORIES_IN_MENU;
  const categories = await listMainCategories(
    hasMore ? CATEGORIES_IN_MENU - 2 : CATEGORIES_IN_MENU,
  );
  const links = [
    { href: '/products', name: catalog.list.all },
    ...(hasMore ? [{ href: '/categories', name: catalog.list.categories }] : []),
    ...categories.map(({ slug, name }) => ({ href: categoryPath(slug), name })),
  ];

  return (
    <Document lang={locale}>
      <ShopProvider facts={shopFacts()} visitor={visitor}>
        <a
          href="#content"
          className="fixed top-2 left-2 z-50 rounded-full bg-surface px-5 py-3 not-focus:sr-only"
        >
          {shop.header.skip}
        </a>
        {sandbox && <TestBanner />}
        <Header links={links} />
        <main id="content" className="page flex-1 py-8 sm:py-12">
          {children}
        </main>
        <Footer links={links} />
        <CartDrawer />
        {sandbox && <script async src="/api/wire-log/listener" />}
      </ShopProvider>
    </Document>
  );
}

function shopFacts(): ShopFacts {
  const { locale, currency } = settings();
  const { cart, shop } = localization().messages;
  const { problems, ...text } = cart;
  const { tax, delivery } = regionConfig();
  return {
    locale,
    currency,
    taxIncluded: tax.included,
    freeDeliveryFrom: delivery[0].freeFrom,
    checkoutFields: ownFields(),
    text,
    errorText: shop.error,
  };
}
