import { LinkButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Picture } from '@/components/ui/picture';
import { isDemoProduct } from '@/lib/catalog/edition';
import { categoryPath, productPath } from '@/lib/catalog/paths';
import { listProducts, type Category, type Product } from '@/lib/catalog/products';
import { heroPicture, shopWords } from '@/lib/catalog/shop-window';
import { translator } from '@/lib/i18n';

export async function Hero({ category }: { category?: Category }) {
  const t = translator('shop.home');
  const words = await shopWords();
  const picture = await heroPicture();
  return (
    <section className="grid items-center gap-x-12 gap-y-9 md:grid-cols-[6fr_5fr]">
      <div>
        <p className="eyebrow text-accent">{words('eyebrow')}</p>
        <h1 className="mt-5 font-display text-[clamp(2.75rem,6.6vw,5.5rem)]/[1.02] tracking-[-0.03em] text-balance [&:lang(ja)]:text-[clamp(2.25rem,5vw,4.25rem)]/tight [&:lang(ja)]:tracking-normal">
          {words.rich('title', { em: (text) => <span className="block text-accent">{text}</span> })}
        </h1>
        <p className="mt-6 max-w-md text-lg text-pretty text-muted">{words('text')}</p>
        <div className="mt-8 flex flex-wrap gap-3">
          <LinkButton href="/products" size="lg">
            {t('shop')}
            <Icon name="arrow" />
          </LinkButton>
          {category && (
            <LinkButton
              href={categoryPath(category.slug)}
              size="lg"
              variant="secondary"
              className="max-sm:hidden"
            >
              {category.name}
            </LinkButton>
          )}
        </div>
      </div>
      {picture && (
        <Picture
          src={picture.src}
          alt=""
          crop={picture.isDrawing}
          sizes="(min-width: 768px) 42vw, 100vw"
          loading="eager"
          fetchPriority="high"
          className={`w-full ${picture.isDrawing ? 'arch object-right' : 'rounded-card'}`}
        />
      )}
    </section>
  );
}

export function CategoryArches({ categories }: { categories: Category[] }) {
  return (
    <ul className="grid grid-cols-3 gap-x-3 gap-y-6 md:grid-cols-6 lg:gap-x-6">
      {categories.map((category) => (
        <CategoryArch key={category.slug} {...category} />
      ))}
    </ul>
  );
}

async function CategoryArch({ slug, name }: Category) {
  // Its first product is likely to be among the featured ones on the same page.
  const products = await listProducts({ category: slug }, { limit: 3 });
  const product = products.findLast(({ images }) => images.length > 0);
  // The demo's pictures are drawn to be cut. An arch would take the corners off a photograph.
  const crop = !product || isDemoProduct(product.id);
  return (
    <li>
      <Link
        href={categoryPath(slug)}
        className="group block text-center font-display wrap-anywhere hyphens-auto hover:text-accent sm:text-lg"
      >
        <div className={`mb-3 overflow-hidden ${crop ? 'arch' : 'rounded-card'}`}>
          <Picture
            src={product?.images[0]?.src ?? null}
            alt=""
            crop={crop}
            sizes="(min-width: 768px) 16vw, 33vw"
            className="aspect-5/6! w-full transition duration-700 group-hover:scale-105"
          />
        </div>
        {name}
      </Link>
    </li>
  );
}

export async function SubscriptionFeature({ product }: { product: Product }) {
  const t = translator('shop.home.subscription');
  const words = await shopWords();
  const picture = product.images[1] ?? product.images[0];
  return (
    <section className="mt-16 grid overflow-hidden rounded-card bg-sunken sm:mt-24 md:grid-cols-[5fr_6fr]">
      <Picture
        src={picture?.src ?? null}
        alt=""
        crop={isDemoProduct(product.id)}
        sizes="(min-width: 768px) 45vw, 100vw"
        className="size-full"
      />
      <div className="self-center p-7 sm:p-12 lg:p-16">
        <p className="eyebrow text-accent">{t('eyebrow')}</p>
        <h2 className="mt-4 font-display text-3xl tracking-tight text-balance lg:text-5xl/[1.1]">
          {words('subscription')}
        </h2>
        <p className="mt-5 max-w-md text-pretty text-muted">
          {product.description.split('\n\n')[0]}
        </p>
        <LinkButton href={productPath(product.slug)} size="lg" className="mt-8">
          {t('action')}
          <Icon name="arrow" />
        </LinkButton>
      </div>
    </section>
  );
}
