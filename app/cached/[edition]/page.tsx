import { CategoryArches, Hero, SubscriptionFeature } from '@/components/catalog/home';
import { ProductGrid } from '@/components/catalog/product-grid';
import { Promises } from '@/components/catalog/promises';
import { Section } from '@/components/catalog/section';
import { publicMetadata } from '@/components/shell/metadata';
import { EmptyState } from '@/components/ui/empty-state';
import { listMainCategories, listProducts } from '@/lib/catalog/products';
import { translator } from '@/lib/i18n';

export function generateMetadata() {
  return publicMetadata({ path: '/' });
}

export default async function HomePage() {
  const t = translator('shop.home');
  const categories = await listMainCategories(6);
  const featured = await listProducts({}, { limit: 8 });
  const [subscription] = await listProducts({ kind: 'subscription' }, { limit: 1 });

  return (
    <>
      <Hero category={categories[0]} />
      <Promises className="mt-12 border-y py-7 md:auto-cols-fr md:grid-flow-col" />
      {featured.length > 0 ? (
        <Section title={t('featured')} more={{ href: '/products', label: t('all') }}>
          <ProductGrid products={featured} />
        </Section>
      ) : (
        <EmptyState title={t('empty')}>{t('emptyText')}</EmptyState>
      )}
      {subscription && <SubscriptionFeature product={subscription} />}
      {categories.length > 1 && (
        <Section title={t('categories')}>
          <CategoryArches categories={categories} />
        </Section>
      )}
    </>
  );
}
