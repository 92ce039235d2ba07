import { translator } from '@/lib/i18n';
import { currentEdition, isDemoProduct } from './edition';
import { readPublicPicture } from './embed-picture';
import { listProducts } from './products';

const HERO_PICTURE = '/products/hero.svg';

/** The words that introduce the shop. They speak of coffee only while that is most of what it sells. */
export async function shopWords() {
  return translator((await sellsTheDemo()) ? 'shop.demoWords' : 'shop.words');
}

/** The shop's own drawing, unless that is the demo's and out of date. Then, the first product's. */
export async function heroPicture(): Promise<{ src: string; isDrawing: boolean } | undefined> {
  const drawing = await readPublicPicture(HERO_PICTURE);
  if (drawing && (!drawing.content.includes('data-demo') || (await sellsTheDemo()))) {
    return { src: HERO_PICTURE, isDrawing: true };
  }
  const products = await listProducts({}, { limit: 50 });
  const own = products.filter(({ id }) => !isDemoProduct(id));
  const [image] = own.flatMap(({ images }) => images);
  return image && { src: image.src, isDrawing: false };
}

async function sellsTheDemo(): Promise<boolean> {
  return (await currentEdition()).isDemo;
}
