import type { Metadata } from 'next';
import { shopWords } from '@/lib/catalog/shop-window';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';

/** What every page starts from. */
export async function shopMetadata(): Promise<Metadata> {
  const words = await shopWords();
  return {
    metadataBase: new URL(settings().appUrl),
    title: { default: `${store.name} · ${words('eyebrow')}`, template: `%s · ${store.name}` },
    description: words('text'),
  };
}

interface PublicPage {
  path: string;
  title?: string;
  description?: string;
  image?: string;
}

/** For a page that search engines list and people share. */
export function publicMetadata({ path, image = '/social-image', ...text }: PublicPage): Metadata {
  return {
    ...text,
    alternates: { canonical: path },
    openGraph: {
      type: 'website',
      url: path,
      siteName: store.name,
      locale: settings().locale.replace('-', '_'),
      images: { url: image, width: 1200, height: 630 },
    },
  };
}
