import { notFound } from 'next/navigation';
import { Description } from '@/components/catalog/description';
import { Gallery } from '@/components/catalog/gallery';
import { ProductGrid } from '@/components/catalog/product-grid';
import { Promises } from '@/components/catalog/promises';
import { PurchaseForm } from '@/components/catalog/purchase-form';
import { Section } from '@/components/catalog/section';
import { publicMetadata } from '@/components/shell/metadata';
import { Link } from '@/components/ui/link';
import { productJsonLd } from '@/lib/catalog/json-ld';
import { categoryPath, productPath } from '@/lib/catalog/paths';
import {
  getProduct,
  listCategories,
  listRelatedProducts,
  type Variant,
} from '@/lib/catalog/products';
import { localization, translator } from '@/lib/i18n';

interface Props {
  params: Promise<{ productId: string }>;
}

export function generateStaticParams() {
  return [];
}

export async function generateMetadata({ params }: Props) {
  const { slug, title, description } = (await getProduct((await params).productId)) ?? notFound();
  const path = productPath(slug);
  const summary = description.split('\n\n')[0]?.slice(0, 300) || title;
  return publicMetadata({ path, title, description: summary, image: `${path}/social-image` });
}

/** `/products/<slug>`. */
export default async function ProductPage({ params }: Props) {
  const t = translator('catalog');
  const product = (await getProduct((await params).productId)) ?? notFound();
  const category = (await listCategories()).find(({ slug }) => slug === product.category);
  const related = await listRelatedProducts(product, 4);
  const { description, ...forSale } = product;

  return (
    <>
      <article className="grid gap-x-10 gap-y-8 md:grid-cols-2 lg:grid-cols-[7fr_5fr] lg:gap-x-16">
        <Gallery images={product.images} label={t('product.picture')} />
        <div className="min-w-0 lg:pt-4">
          <Link
            href={categoryPath(category?.slug)}
            className="eyebrow inline-block py-1 text-accent hover:underline"
          >
            {category?.name ?? t('list.all')}
          </Link>
          <h1 className="mt-2 font-display text-4xl tracking-tight text-balance lg:text-5xl/[1.08]">
            {product.title}
          </h1>
          <PurchaseForm
            product={forSale}
            terms={subscriptionTerms(product.variants)}
            text={localization().messages.catalog.purchase}
          />
          {description && <Description text={description} />}
          <Promises product={product} className="mt-8 border-t pt-7" />
        </div>
      </article>
      {related.length > 0 && (
        <Section title={t('product.related')}>
          <ProductGrid products={related} />
        </Section>
      )}
      <script
        type="application/ld+json"
        dangerouslySetInnerHTML={{ __html: productJsonLd(product) }}
      />
    </>
  );
}

function subscriptionTerms(variants: Variant[]): Record<string, string> {
  const t = translator('catalog.terms');
  const terms: Record<string, string> = {};
  for (const { sku, interval, trialDays } of variants) {
    if (!interval) continue;
    const every = t(interval.unit, { count: interval.count });
    terms[sku] = trialDays > 0 ? t('afterTrial', { every, days: trialDays }) : every;
  }
  return terms;
}
