import { connection } from 'next/server';
import { NotFoundPage } from '@/components/shell/not-found-page';
import { ShopShell } from '@/components/shell/shop-shell';
import { translator } from '@/lib/i18n';
import { store } from '@/store.config';

// `connection()` keeps this page out of the build, which knows neither region nor catalogue.

export async function generateMetadata() {
  await connection();
  return { title: `${translator('shop.notFound')('title')} · ${store.name}` };
}

export default async function GlobalNotFound() {
  await connection();
  return (
    <ShopShell>
      <NotFoundPage />
    </ShopShell>
  );
}
