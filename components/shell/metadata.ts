import type { Metadata } from 'next';
import { translator } from '@/lib/i18n';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';

/** What every page starts from. */
export function shopMetadata(): Metadata {
  const t = translator('shop');
  return {
    metadataBase: new URL(settings().appUrl),
    title: { default: `${store.name} · ${t('home.eyebrow')}`, template: `%s · ${store.name}` },
    description: t('home.text'),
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
